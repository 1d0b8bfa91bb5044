package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Rejection;

/** An error of a running program. The machine adds the place. */
final class Fault extends RuntimeException {
  private final String fix;

  Fault(String cause, String fix) {
    super(cause, null, false, false);
    this.fix = fix;
  }

  Fault(String phrase, Term culprit, String fix) {
    this(phrase + ": " + Printer.brief(culprit), fix);
  }

  static Fault wrongCount(Object function, int given, String wanted) {
    return new Fault(
        "wrong number of arguments: " + function + " is given " + given, "give it " + wanted);
  }

  Rejection at(Span place) {
    return Rejection.of(place, String.valueOf(getMessage()), fix);
  }
}
