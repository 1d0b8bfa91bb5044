package dev.alces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  private static final String EQUATIONS =
      """
      Symbols cons, add, less, last: 2; if: 3; nil: 0; from, count, spin, size: 1;
        include integer_numerals, truth_values, atomic_symbols.
      For all n, x, y:
        if(true, x, y) = x;
        if(false, x, y) = y;
        from(n) = cons(n, from(add(n, 1)));
        count(n) = if(less(n, 1), 0, add(1, count(add(n, -1))));
        last(nil, x) = x;
        size(nil) = 0;
        spin(n) = spin(add(n, 1));
        include addint, lessint.
      """;

  private static final String LISTS =
      """
      module lists
      import global int strat[int] strat[ints]; end
      sort ints; end
      operators global nil : ints;  @ . @ : (int ints) ints;  upto(@) : (int) ints; end
      stratop global each(@) : (<int->int>) <ints->ints>; end
      rules for int n : int; global [down] n => n - 1 if n > 1 end end
      rules for ints n, m : int;  l : ints; global
        [] upto(0) => nil end
        [] upto(n) => n . upto(n - 1) end
        [lower] n . l => m . l where m := (down) n end
      end
      strategies for ints s : <int->int>; implicit [.] each(s) => first(nil, s . each(s)) end end
      end
      """;

  @TempDir Path folder;

  private Transcript equations(String... words) {
    return Transcript.of("explain", folder.resolve("p.eqn"), EQUATIONS, words);
  }

  private String lists(String query) {
    return Transcript.of("explain", folder.resolve("lists.eln"), LISTS, "-e", query).out();
  }

  @Test
  void aStuckConditionalIsExplainedThoughItsNormalFormIsInfinite() {
    Transcript run = equations("-e", "count(nil)");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("\nless(nil, 1) is stuck", "argument 1: wanted an integer, found nil")
        .doesNotContain("\nif(");
  }

  @Test
  void aCallWithAnInfiniteArgumentIsExplained() {
    assertThat(equations("-e", "size(from(1))").out())
        .contains("p.eqn:9: size(nil) = 0", "argument 1: wanted nil, found cons(1, ");
  }

  @Test
  void likelySlipsAreNamed() {
    assertThat(equations("-e", "size(nill)").out()).contains("was nil meant?");
    assertThat(equations("-e", "last(1, nil)").out()).contains("arguments 1 and 2 exchanged");
  }

  @Test
  void whatWasFoundBeforeALimitIsKept() {
    Transcript run = equations("-e", "cons(size(1), spin(0))", "--max-steps", "100");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("size(1) is stuck");
    assertThat(run.err()).contains("100 steps", "spin(n)");
  }

  @Test
  void aDeepResultIsShortened() {
    String out = equations("-e", "cons(1, ".repeat(20_000) + "size(1)" + ")".repeat(20_000)).out();
    assertThat(out).contains("size(1) is stuck").hasSizeLessThan(1_000);
  }

  @Test
  void aStepOfTheEquationsFailsLikeALabel() {
    assertThat(equations("--strategy", "rules", "-e", "if(less(1, 2), 3, 4)").out())
        .contains("no result", "p.eqn:4", "argument 1: wanted true, found less(1, 2)");
  }

  @Test
  void aFailureAtTheEndOfALongListIsBrief() {
    String out = lists("[each(down)](upto(100))");
    assertThat(out).contains("steps on", "down fails on 1\n", "does not hold");
    assertThat(out.lines()).hasSizeLessThan(15);
  }

  @Test
  void aFailureInsideAWhereIsFollowed() {
    assertThat(lists("[lower](1 . nil)")).contains("has no result", "down fails on 1\n");
  }

  @Test
  void aTraversalBlamesOnlySubtermsOfItsSort() {
    assertThat(lists("[anywhere(down)](1 . nil)"))
        .contains("down fails on 1\n")
        .doesNotContain("down fails on nil");
  }

  @Test
  void wolframDefinitionsAreExplainedAndHeldCallsAreNot() {
    String program = "f[{x_, x_}] := 1\nf[n_Integer] := 2 /; n > 0\n";
    String out =
        Transcript.of(
                "explain", folder.resolve("p.wl"), program, "-e", "{f[-1], f[{1, 2}], Hold[f[a]]}")
            .out();
    assertThat(out)
        .contains("p.wl:2", "-1 > 0 is False", "a repeated name would have two values")
        .doesNotContain("f[a] is stuck");
  }

  @Test
  void aForgottenClassOfEquationsIsNamed() {
    String program = EQUATIONS.replace("addint, ", "");
    assertThat(Transcript.of("explain", folder.resolve("p.eqn"), program, "-e", "add(1, 2)").out())
        .contains("add(1, 2) is data: add has no equations unless the program includes addint");
  }

  @Test
  void aTrailThatIsCutShortSaysSo() {
    assertThat(lists("[each(down)](upto(3000))")).contains("the cause lies further in");
    assertThat(lists("[each(down)](upto(30))")).doesNotContain("further in");
  }

  @Test
  void checkReadsFurtherModules() throws IOException {
    String mine =
        "module mine stratop global s : <term>; end strategies for term implicit [.] s => child(rules) end end end";
    Path module = Files.writeString(folder.resolve("mine.eln"), mine);
    Transcript run =
        Transcript.of("check", folder.resolve("p.eqn"), EQUATIONS, "--with", module.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("check that child is declared or imported");
    Files.writeString(
        module, mine.replace("stratop", "import global traversal[term]; end stratop"));
    assertThat(
            Transcript.of("check", folder.resolve("p.eqn"), EQUATIONS, "--with", module.toString())
                .status())
        .isZero();
  }
}
