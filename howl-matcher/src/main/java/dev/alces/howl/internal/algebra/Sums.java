package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code a x + b x = (a + b) x}, for numbers a and b. */
public final class Sums extends Collector {
  public Sums(NormalForms normalForms, Calculator calculator) {
    super(Names.PLUS, Numbers.ZERO, CanonicalOrder.MONOMIALS, normalForms, calculator);
  }

  @Override
  Term fold(Term a, Term b) {
    return calculator.add(a, b);
  }

  @Override
  Term foldUnbounded(Term a, Term b) {
    return Infinities.add(a, b);
  }

  @Override
  Term combine(List<Term> alike) {
    Term total = Numbers.ZERO;
    for (Term term : alike) {
      total = calculator.add(total, CanonicalOrder.coefficient(term));
    }
    Term first = alike.get(0);
    if (Numbers.is(CanonicalOrder.coefficient(first), 1)) {
      return Expression.of(Names.TIMES, total, first);
    }
    return Expression.of(Names.TIMES, Rope.argumentsOf((Application) first).with(0, total));
  }

  @Override
  @Nullable Result finish() {
    if (unbounded == null) {
      return null;
    }
    number = Numbers.ZERO;
    return Infinities.direction(unbounded) == 0 ? new Result(unbounded, true) : null;
  }
}
