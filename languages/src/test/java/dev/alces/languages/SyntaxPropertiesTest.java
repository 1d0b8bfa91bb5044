package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SyntaxPropertiesTest {
  private static final Script STANDARD = Texts.script("eqn", Texts.STANDARD);
  private static final Script LISP = Texts.script("eqn", Texts.LISP);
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

  @Property(seed = "3", tries = 3000)
  void mutatedTextGivesAProgramOrALocatedDiagnostic(@ForAll Random random) {
    String original = List.of(Texts.STANDARD, Texts.LISP, Texts.REC).get(random.nextInt(3));
    var text = new StringBuilder(original);
    String noise = "()[];:,.=-<>#'\" \n\r0x\u00A0\u0000\uD83D";
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(original.length() - 12);
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, at + 1 + random.nextInt(6));
        case 3, 4 -> text.insert(at, noise.charAt(random.nextInt(noise.length())));
        default -> text.insert(at, original, from, from + random.nextInt(12));
      }
    }
    var script = Scripts.read(original.equals(Texts.REC) ? "rec" : "eqn", text.toString());
    if (script.isRight()) {
      assertThat(script.get().program().rules()).allMatch(rule -> rule.span().isDefined());
    } else {
      assertThat(script.getLeft().map(Diagnostic::toString))
          .isNotEmpty()
          .allMatch(fault -> fault.matches("(?s)<text>:\\d+:\\d+: error: .*fix: .*"));
    }
  }
}
