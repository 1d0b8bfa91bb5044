package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.inputs.Damage;
import io.vavr.collection.List;
import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SyntaxPropertiesTest {
  private static final Script STANDARD = Texts.script("eqn", Texts.STANDARD);
  private static final Script LISP = Texts.script("eqn", Texts.LISP);
  private static final Script LAMBDA =
      Texts.script(
          "eqn",
          "Notation lambda. " + Texts.STANDARD.replace("s: 1;", "s, lambda, var: 1; apply: 2;"));
  private static final Script REC = Texts.script("rec", Texts.REC);

  private static Arbitrary<Term> terms(Arbitrary<Term> leaves, Script script) {
    var operators = script.program().signature().operators().filter(each -> each.arity() > 0);
    return Arbitraries.recursive(
        () -> leaves,
        parts ->
            Arbitraries.of(operators.toJavaList())
                .flatMap(
                    operator ->
                        Arbitraries.oneOf(parts, parts, leaves)
                            .list()
                            .ofSize(operator.arity())
                            .<Term>map(operator.symbol()::apply)),
        0,
        5);
  }

  @Provide
  Arbitrary<Term> equationTerms() {
    Arbitrary<Term> names = Arbitraries.of("nil", "zero", "true", "x", "λ", "end").map(Symbol::of);
    Arbitrary<Term> words = Arbitraries.longs().map(Numeral::of);
    Arbitrary<Term> big = Arbitraries.longs().map(n -> Numeral.of(BigInteger.valueOf(n).pow(3)));
    return terms(Arbitraries.oneOf(names, names, words, big), STANDARD);
  }

  @Provide
  Arbitrary<Term> recTerms() {
    return terms(Arbitraries.<Term>just(Symbol.of("zero")), REC);
  }

  @Property(seed = "1", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void equationTermsReadBack(@ForAll("equationTerms") Term term) {
    assertThat(STANDARD.print(term)).isEqualTo(term.toString());
    assertThat(STANDARD.parse(STANDARD.print(term)).get()).isEqualTo(term);
    assertThat(LISP.print(term)).isEqualTo(lisp(term));
    assertThat(LISP.parse(LISP.print(term)).get()).isEqualTo(term);
  }

  @Property(seed = "2", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void recTermsReadBack(@ForAll("recTerms") Term term) {
    assertThat(REC.parse(REC.print(term)).get()).isEqualTo(term);
  }

  @Property(seed = "6", tries = 100)
  void chainsAreWrittenAsNodeByNode(
      @ForAll @Size(max = 6) java.util.List<@IntRange(max = 700) Integer> lengths) {
    Script script =
        Texts.script(
            "eqn", "Symbols a: 0; s, a_rather_long_name: 1; p: 2. For all x: p(a, x) = x.");
    String text = "a";
    for (int length : lengths) {
      String opening = length % 3 == 0 ? "a_rather_long_name(" : "s(";
      text =
          opening.repeat(length)
              + (length % 2 == 0 ? text : "p(s(a), " + text + ")")
              + ")".repeat(length);
    }
    assertThat(script.print(script.parse(text).get())).isEqualTo(text);
  }

  /** LISP notation, by its definition. */
  private static String lisp(Term term) {
    if (!(term instanceof Application application)) {
      return term.equals(Symbol.of("nil")) ? "()" : term.toString();
    }
    List<String> parts = application.arguments().map(SyntaxPropertiesTest::lisp);
    if (!application.head().equals(Symbol.of("cons"))) {
      return parts.mkString(application.head() + "[", "; ", "]");
    }
    String tail = parts.last();
    return "("
        + parts.head()
        + (tail.equals("()")
            ? ")"
            : tail.startsWith("(") ? " " + tail.substring(1) : " . " + tail + ")");
  }

  @Provide
  Arbitrary<String> damagedEquations() {
    return Damage.to(Texts.STANDARD, Texts.LISP);
  }

  @Provide
  Arbitrary<String> damagedRec() {
    return Damage.to(Texts.REC);
  }

  @Property(seed = "3", tries = 2000)
  void anyEqnTextLoadsOrIsRefused(@ForAll("damagedEquations") String text) {
    Damage.assertLoadsOrIsRefused("eqn", text);
  }

  @Provide
  Arbitrary<String> damagedQueries() {
    return Damage.to(
        "plus(s(zero), größe(-12, nil[], x()))",
        "plus[(a (1 . b) ()); s[zero]]",
        "(\\x y.(x plus(y, 1)) \\z.z)");
  }

  @Property(seed = "5", tries = 1000)
  void anyQueryParsesOrIsRefused(@ForAll("damagedQueries") String text) {
    List.of(STANDARD, LISP, LAMBDA, REC)
        .forEach(script -> Damage.assertParsesOrIsRefused(script, text));
  }

  @Property(seed = "4", tries = 1000)
  void anyRecTextLoadsOrIsRefused(@ForAll("damagedRec") String text) {
    Damage.assertLoadsOrIsRefused("rec", text);
  }
}
