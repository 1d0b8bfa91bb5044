package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Span;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.text.Rejection;
import java.util.Iterator;
import java.util.List;

/** {@code check with}: of the readings of a text, takes the first for which a condition holds. */
final class Check {
  private Check() {}

  /**
   * The template of that reading.
   *
   * @param subject stands for the reading in the condition
   * @throws Rejection if there is none
   */
  static Term first(
      Parse parse,
      Variable subject,
      Term condition,
      Linker linker,
      Evaluation evaluation,
      Span at) {
    for (List<Term> operands : parse.readings()) {
      Term reading = operands.get(0);
      Term test = linker.link(Substitution.empty().bind(subject, reading).get().apply(condition));
      Iterator<Term> values = evaluation.results(linker.program(), 0, test, at);
      if (values.hasNext() && values.next().equals(Symbol.TRUE)) {
        return reading;
      }
    }
    throw Rejection.of(
        at,
        "this term does not pass the description's `check with`",
        "change the term so that the condition is true");
  }
}
