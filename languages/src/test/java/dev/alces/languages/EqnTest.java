package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqnTest {
  private static Script script(String text) {
    return Texts.script("eqn", text);
  }

  @Test
  void theNotationIsRecognisedFromTheEquations() {
    assertThat(Texts.answer(script(Texts.STANDARD), "plus(s(zero()), cons(-1, nil[]))"))
        .isEqualTo("s(cons(-1, nil))");
    assertThat(Texts.answer(script(Texts.LISP), "plus[(a (-1 2)); (zero() b() . s[+7])]"))
        .isEqualTo("(a (-1 2) zero b () . s[7])");
    assertThat(Texts.answer(script(Texts.SYMBOLS + "Equations zero() = (1 2)."), "zero"))
        .isEqualTo("(1 2)");
  }

  @Test
  void anOptionOverridesTheNotation() {
    var source = Source.of("lists.EQN", Texts.SYMBOLS + "Equations zero = nil.");
    var lisp = LoadOptions.defaults().withTermNotation("lisp");
    assertThat(Texts.answer(Texts.loaded(Scripts.read(source, lisp)), "s[zero]"))
        .isEqualTo("s[()]");
  }

  @Test
  void anUndeclaredNilIsAnAtomAndNotTheEmptyList() {
    Script script = script("Symbols cons: 2; f: 1; include atomic_symbols. For all x: f[x] = x.");
    assertThat(Texts.answer(script, "(a . nil)")).isEqualTo("(a . nil)");
  }

  @Test
  void keywordsTakeAnyCaseAndAreNotReserved() {
    Script script =
        script(
            """
            SYMBOLS include, in, either: 1; or: 2; end, where, Equations: 0; INCLUDE Truth_Values.
            for ALL is, are:
              include(is) = where WHERE is IS EITHER in(are) OR either(are) or or(is, are) or end
                or in truth_values END OR End Where;
              Equations = end.
            """);
    for (String form : List.of("in(end)", "either(end)", "or(end, end)", "Equations", "true")) {
      assertThat(Texts.answer(script, "include(" + form + ")")).isEqualTo("where");
    }
    assertThat(Texts.answer(script, "include(where)")).isEqualTo("include(where)");
  }

  @Test
  void aWhereAfterAlternativesQualifiesEachThatHasTheVariable() {
    Script script =
        script(
            """
            Symbols f, p: 2; g: 1; a, hit: 0; include integer_numerals.
            For all x, y, z:
              f(x, y) = hit where x, y are either g(z) or p(a, z) or a end or
                where z is in integer_numerals end where end where.
            """);
    assertThat(Texts.answer(script, "p(f(g(1), p(a, 2)), f(a, g(3)))")).isEqualTo("p(hit, hit)");
    assertThat(Texts.answer(script, "f(a, p(a, a))")).isEqualTo("f(a, p(a, a))");
  }

  @Test
  void aVariablesNameIsAnAtomInAQuery() {
    assertThat(script(Texts.STANDARD).parse("x").get()).isEqualTo(Symbol.of("x"));
  }

  @Test
  void javaDefinesADeclaredSymbol() {
    Script script =
        script("Symbols twice: 1; c: 0; include integer_numerals. Equations c = twice(21).");
    Program program =
        script.program().toBuilder()
            .builtin(
                Symbol.of("twice"),
                1,
                arguments -> Option.some(Numeral.of(2 * ((Numeral) arguments.head()).longValue())))
            .build()
            .get();
    assertThat(program.run().normalize(script.parse("c").get()).get()).isEqualTo(Numeral.of(42));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ^                                                      | expected 'Symbols'
          Symbols a: 0; f, ^a: 1. Equations.                     | a is declared twice
          Symbols a: ^x. Equations.                              | expected an arity
          Symbols a: ^99999999999. Equations.                    | expected an arity
          Symbols a: 0; ^For all x: a = a.                       | the symbols have not ended
          Symbols a: 0. ^a = a.                                  | expected 'For all' or 'Equations'
          Symbols a: 0. For all x, ^a: a = a.                    | both a symbol and a variable
          Symbols a: 0. For all x, ^x: a = a.                    | x is declared twice
          Symbols include truth_values. For all ^true: .         | true is a truth value
          Symbols include ^integer_numeral. Equations.           | write integer_numerals
          Symbols ^2a: 0. Equations.                             | start a name with a letter
          Symbols a: 0. Equations a = ^1.                        | include the symbol class
          Symbols a: 0. Equations a = a^;                        | ends without a '.'
          Symbols a: 0. Equations a = a. ^a = a.                 | expected the end of the program
          Symbols a: 0. Equations a = a; include ^addint.        | declare add with arity 2
          Symbols a: 0. Equations a = a; include ^adint.         | write addint
          Symbols a: 0; f: 1. Equations f[^()] = a.              | add to the symbols: nil: 0
          Symbols a: 0; f: 1. Equations f[^(a . a)] = a.         | add to the symbols: cons: 2
          Symbols ab: 0; include atomic_symbols. Equations ^abb = b. | write ab
          """)
  void aBadProgramGetsPlaceCauseAndFix(String marked, String words) {
    Texts.assertRefused("eqn", marked, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          plus(x, y ^= y                                  | this bracket is open
          plus(x, y) = s(^pluss(x, y))                    | write plus
          plus(x, y) = s(^plus(x))                        | plus takes 2 arguments, but is given 1
          plus(x, y) = ^x(y)                              | cannot take arguments
          plus(x, y) = s^[y]                              | standard notation
          plus[x; y] = s^(y)                              | LISP notation
          plus[x; y] = (x 1 (y . ^s[x; y]))               | s takes 1 argument
          plus[x; y] = (x . y ^y)                         | one term after the dot
          plus[x; y] = (x^, y)                            | separate elements with spaces
          plus[x; y] = (^1.5)                             | neither an integer nor a name
          plus(x, y) = y ^: why                           | a line of its own
          plus(x, y) = ^“y”                               | U+201C
          ^x = zero                                       | must start with a declared symbol
          ^3 = zero                                       | must start with a declared symbol
          ^true = zero                                    | must start with a declared symbol
          ^s(x) = y                                       | restriction 2
          ^plus(x, x) = x                                 | restriction 1
          s(x) = x where ^y is zero end where             | y does not occur
          s(x) = x where ^z is zero end where             | z is not a variable
          s(x) = x where x is zero, ^x is nil end where   | x is qualified twice
          s(x) = x where x is in ^atoms end where         | not a symbol class
          s(x) = x where x is either zero or nil end ^where | expected 'end or'
          s(x) = x where x is ^s(y, y) end where          | s takes 1 argument
          """)
  void aBadEquationGetsPlaceCauseAndFix(String marked, String words) {
    Texts.assertRefused("eqn", Texts.SYMBOLS + "For all x, y:\n" + marked + ".", words);
  }

  @Test
  void aMissingSemicolonIsReportedOnItsOwnLine() {
    Texts.assertRefused("eqn", Texts.STANDARD.replace("= y;", "= y^"), "expected ';' or '.'");
  }

  @Test
  void allMisusedSymbolsAreReportedTogether() {
    var faults = Scripts.read("eqn", "Symbols a, b: 0. Equations a = c; b = d; (").getLeft();
    assertThat(faults.map(Diagnostic::cause).take(2))
        .containsExactly("the symbol c is not declared", "the symbol d is not declared");
    assertThat(faults).hasSize(3);
  }

  @Test
  void aSpecificationIsRefused() {
    LoadOptions options = LoadOptions.defaults().withSpecification(Path.of("a.spc"));
    assertThat(Scripts.read(Source.of("a.eqn", Texts.STANDARD), options).getLeft().head().cause())
        .isEqualTo("eqn programs take no specification");
  }

  @Test
  void aBeginnersSlipGetsItsOwnFix() {
    Texts.assertRefused(
        "eqn", "Symbols f: 1; a: 0. For all x: f(^n) = a.", "declare n as a variable");
    Texts.assertRefused(
        "eqn", "Symbols f: 1; a: 0. For all x: f(x) = x ^+ a.", "no infix operators");
    assertThat(Scripts.read("wl", "x – 1").getLeft().head().toString())
        .contains("type - in its place");
    assertThat(Scripts.read("edy", "x := 1.5;").getLeft().head().toString())
        .contains("no decimal fractions");
  }
}
