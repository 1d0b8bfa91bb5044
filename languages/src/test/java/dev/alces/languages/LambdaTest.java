package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LambdaTest {
  private static final String SYMBOLS =
      "Symbols lambda, var, s: 1; apply, p: 2; c: 0; include atomic_symbols, integer_numerals.\n";
  private static final Script SCRIPT = Texts.script("eqn", SYMBOLS + "Equations c = \\x.x.");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\a.\\b.a          | lambda(lambda(var(1)))                  | \\x1.\\x2.x1
          \\a b a.(a b)      | lambda(lambda(lambda(apply(var(0), var(1))))) | \\x1.\\x2.\\x3.(x3 x2)
          (a b (d e) -1)     | apply(apply(apply(a, b), apply(d, e)), -1) | (a b (d e) -1)
          (\\a.a a)          | apply(lambda(var(0)), a)                | (\\x1.x1 a)
          ((a))              | a                                       | a
          \\f.(f(f c))       | lambda(apply(var(0), apply(var(0), c))) | \\x1.(x1 (x1 c))
          (c (s(a) c[]))     | apply(c, apply(s(a), c))                | (c (s(a) c))
          \\s.p(s, var(1))   | lambda(p(var(0), var(1)))               | \\x1.p(x1, var(1))
          \\a.(a x1 x2)      | lambda(apply(apply(var(0), x1), x2))    | \\x1.(x1 x1() x2)
          """)
  void bindersAreIndices(String text, String meaning, String printed) {
    Term term = SCRIPT.parse(text).get();
    assertThat(term).hasToString(meaning);
    assertThat(SCRIPT.print(term)).isEqualTo(printed);
  }

  @Test
  void inventedNamesAvoidTheDeclaredOnes() {
    Script script = Texts.script("eqn", SYMBOLS.replace("s: 1", "x2: 1") + "Equations c = \\a.a.");
    assertThat(Texts.answer(script, "\\a b.x2(a)")).isEqualTo("\\x_1.\\x_2.x2(x_1)");
  }

  @Test
  void theNotationIsRecognisedNamedOrAskedFor() {
    String applying = SYMBOLS + "For all m: s(m) = (m m).";
    assertThat(Texts.answer(Texts.script("eqn", applying), "s(a)")).isEqualTo("(a a)");
    String plain = SYMBOLS + "For all m: s(m) = lambda(m).";
    assertThat(Texts.answer(Texts.script("eqn", plain), "s(a)")).isEqualTo("lambda(a)");
    assertThat(Texts.answer(Texts.script("eqn", "Notation lambda. " + plain), "s(a)"))
        .isEqualTo("\\x1.a");
    var lisp = LoadOptions.defaults().withTermNotation("lisp");
    var named = Source.of("a.eqn", "Notation lambda. " + applying);
    assertThat(Texts.answer(Texts.loaded(Scripts.read(named, lisp)), "s[a]"))
        .isEqualTo("apply[a; a]");
  }

  @Property(seed = "1", tries = 1000)
  void everyTermReadsBack(@ForAll Random random) {
    Term term = term(random, 7);
    assertThat(SCRIPT.parse(SCRIPT.print(term)).get()).isEqualTo(term);
  }

  private static Term term(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 10)) {
      case 0 -> Symbol.of(List.of("c", "x", "x1", "x2", "x01", "x0").get(random.nextInt(6)));
      case 1 -> Numeral.of(random.nextInt(4) - 1);
      case 2 -> Symbol.of("var").apply(Numeral.of(random.nextInt(4) - 1));
      case 3 -> Symbol.of("var").apply(term(random, depth - 1));
      case 4, 5, 6 -> Symbol.of("lambda").apply(term(random, depth - 1));
      case 7 -> Symbol.of("p").apply(term(random, depth - 1), term(random, depth - 1));
      default -> Symbol.of("apply").apply(term(random, depth - 1), term(random, depth - 1));
    };
  }

  @Test
  void depthIsLimitedByMemory() throws Exception {
    int depth = 50_000;
    String text = "\\a.(a s(".repeat(depth) + "(a" + " b".repeat(depth) + ")" + "))".repeat(depth);
    Texts.onSmallStack(
        () -> {
          Term term = SCRIPT.parse(text).get();
          return assertThat(SCRIPT.parse(SCRIPT.print(term)).get().equals(term)).isTrue();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\^.a              | the name of a bound variable
          \\a ^(a)           | expected '.'
          \\a.a ^b           | put an application in brackets
          (a b^              | a term or ')'
          s(a ^b)            | brackets of its own
          (a \\b.^p(b))      | p takes 2 arguments
          \\a.^q(a)          | q is not declared
          """)
  void aBadTermGetsPlaceCauseAndFix(String marked, String words) {
    Texts.assertLocated(SCRIPT.parse(marked.replace("^", "")).getLeft(), marked, words);
  }

  @Test
  void theSymbolsMustBeDeclared() {
    Texts.assertRefused("eqn", "Symbols c: 0. Equations c = ^\\x.c.", "symbols: lambda: 1");
    Texts.assertRefused("eqn", "Notation ^lamda. Symbols c: 0. Equations.", "write lambda");
  }
}
