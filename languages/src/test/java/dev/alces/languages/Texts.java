package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Programs, and ways to ask about them, that the tests of the notations share. */
final class Texts {
  static final String SYMBOLS =
      """
      Symbols
        nil, zero: 0; s: 1; cons, plus: 2; größe, a_rather_long_name': 3;
        include atomic_symbols, integer_numerals, truth_values.
      """;

  static final String STANDARD =
      SYMBOLS
          + """
          For all x, y:
            : Addition.
            plus(zero, y) = y;
            plus(s(x), y) = s(plus(x, y)).
          """;

  static final String LISP =
      SYMBOLS
          + """
          For all x, y, z:
            plus[(); y] = y;
            plus[(x . y); z] = (x . plus[y; z])
              where x is either in atomic_symbols or (y . z) where y is -1 end where end or end where.
          """;

  static final String REC =
      """
      REC-SPEC Numbers  # in unary
      SORTS
        Nat Bool
      CONS
        zero : -> Nat
        s : Nat -> Nat
        0'" : Nat Nat Nat -> Nat
        yes : -> Bool
      OPNS
        plus : Nat Nat -> Nat
      VARS
        X Y : Nat
      RULES
        plus(X, Y) -> Y if X = zero and-if Y <> s(Y)
        plus(s(X); Y) -> s(plus(X, Y))
      EVAL
        plus(s(zero), s(zero))
      END-SPEC
      """;

  private Texts() {}

  static Script script(String notation, String text) {
    return loaded(Scripts.read(notation, text));
  }

  static Script loaded(Either<List<Diagnostic>, Script> script) {
    return script.getOrElseThrow(faults -> new AssertionError(faults.mkString("\n")));
  }

  static String answer(Script script, String query) {
    Term term = script.parse(query).getOrElseThrow(fault -> new AssertionError(fault));
    return script.print(script.program().run().normalize(term).get());
  }

  /** Asserts that the first error is where the text has a {@code ^}, says so, and has a fix. */
  static void assertRefused(String notation, String marked, String words) {
    var script = Scripts.read(notation, marked.replace("^", ""));
    assertThat(script.isLeft()).as("refused").isTrue();
    assertLocated(script.getLeft().head(), marked, words);
  }

  static void assertLocated(Diagnostic fault, String marked, String words) {
    assertThat(fault.toString()).contains(words).contains("fix: ");
    assertThat(fault.at().get().start()).as(fault.toString()).isEqualTo(marked.indexOf('^'));
  }

  static <T> T onSmallStack(Callable<T> work) throws Exception {
    var task = new FutureTask<>(work);
    new Thread(null, task, "small", 192 * 1024).start();
    return task.get();
  }
}
