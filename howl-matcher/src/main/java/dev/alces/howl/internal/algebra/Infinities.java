package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Term;

/** Sums and products with {@code Infinity}, {@code ComplexInfinity} or {@code Indeterminate}. */
public final class Infinities {
  private Infinities() {}

  /** 1 for {@code Infinity}, -1 for its opposite, and 0 for all else. */
  public static int direction(Term term) {
    Application product = Terms.as(term, Names.TIMES, 2);
    if (product != null && Numbers.is(product.argument(0), -1)) {
      return Terms.is(product.argument(1), Names.INFINITY) ? -1 : 0;
    }
    return Terms.is(term, Names.INFINITY) ? 1 : 0;
  }

  public static Term directed(int sign) {
    return sign > 0
        ? Names.INFINITY
        : Expression.of(Names.TIMES, Numbers.MINUS_ONE, Names.INFINITY);
  }

  static boolean isUnbounded(Term term) {
    return direction(term) != 0
        || Terms.is(term, Names.COMPLEX_INFINITY)
        || Terms.is(term, Names.INDETERMINATE);
  }

  /** The sum of two unbounded terms. */
  static Term add(Term a, Term b) {
    return direction(a) != 0 && direction(a) == direction(b) ? a : Names.INDETERMINATE;
  }

  /** The product of two unbounded symbols. */
  static Term multiply(Term a, Term b) {
    if (Terms.is(a, Names.INDETERMINATE) || Terms.is(b, Names.INDETERMINATE)) {
      return Names.INDETERMINATE;
    }
    return direction(a) != 0 ? b : a;
  }
}
