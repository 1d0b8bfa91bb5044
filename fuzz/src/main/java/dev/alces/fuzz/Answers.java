package dev.alces.fuzz;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import dev.alces.languages.Json;
import dev.alces.languages.Script;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;

/** What must hold of a parser's answer, whatever the input was. */
final class Answers {
  private Answers() {}

  static void checkProgram(Either<List<Diagnostic>, Script> answer) {
    if (answer.isLeft() && answer.getLeft().isEmpty()) {
      throw new AssertionError("a refusal without a diagnostic");
    }
    answer.fold(errors -> errors, Script::warnings).forEach(Answers::checkDiagnostic);
  }

  /** A term that was read is printed as a text that reads back as the same term. */
  static void checkTerm(
      String text, Function<String, Either<Diagnostic, Term>> read, Function<Term, String> print) {
    for (Term term : read.apply(text).peekLeft(Answers::checkDiagnostic)) {
      String printed = print.apply(term);
      Either<Diagnostic, Term> again = read.apply(printed);
      if (!again.contains(term)) {
        throw new AssertionError(term + " is printed as " + printed + ", which reads as " + again);
      }
    }
  }

  /** A diagnostic has a cause, and can be shown in both formats. */
  static void checkDiagnostic(Diagnostic diagnostic) {
    String shown = diagnostic + "\n" + Json.write(diagnostic);
    if (diagnostic.cause().isBlank()) {
      throw new AssertionError("a diagnostic without a cause: " + shown);
    }
  }
}
