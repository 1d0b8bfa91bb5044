package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Approximation;
import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import org.jspecify.annotations.Nullable;

/** The numbers from a first one, by equal steps, up to a bound. */
record Progression(Term first, Term step, long count) {
  /**
   * A last step that falls short of the bound by this much of a step, by rounding, still counts.
   */
  private static final Term SLACK = Numbers.real(1e-10);

  /** From {@code max}, {@code min, max} or {@code min, max, step}; null if they are not such. */
  static @Nullable Progression of(Term[] bounds, Calculator calculator) {
    if (bounds.length == 0 || bounds.length > 3) {
      return null;
    }
    Term first = bounds.length == 1 ? Numbers.ONE : bounds[0];
    Term step = bounds.length == 3 ? bounds[2] : Numbers.ONE;
    Term bound = bounds[bounds.length == 1 ? 0 : 1];
    Term from = Approximation.closely(first, calculator);
    Term by = Approximation.closely(step, calculator);
    Term to = Approximation.closely(bound, calculator);
    if (from == null || by == null || to == null || Numbers.signum(by) == 0) {
      return null;
    }
    Term steps = calculator.divide(calculator.subtract(to, from), by);
    Term whole = calculator.floor(Numbers.isExact(steps) ? steps : calculator.add(steps, SLACK));
    if (Numbers.signum(whole) < 0) {
      return new Progression(first, step, 0);
    }
    return whole instanceof Word n && n.word < Long.MAX_VALUE
        ? new Progression(first, step, n.word + 1)
        : null;
  }

  /** A number, or a term that is still to be evaluated. */
  Term get(long index, Calculator calculator) {
    Term times = Numeral.of(index);
    return Numbers.isNumber(first) && Numbers.isNumber(step)
        ? calculator.add(first, calculator.multiply(times, step))
        : Expression.of(Names.PLUS, first, Expression.of(Names.TIMES, times, step));
  }
}
