package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code x^a x^b = x^(a + b)}, and {@code -(a + b) = -a - b}. */
public final class Products extends Collector {
  public Products(NormalForms normalForms, Calculator calculator) {
    super(Names.TIMES, Numbers.ONE, CanonicalOrder.BASES, normalForms, calculator);
  }

  @Override
  Term fold(Term a, Term b) {
    return calculator.multiply(a, b);
  }

  @Override
  Term foldUnbounded(Term a, Term b) {
    return Infinities.multiply(a, b);
  }

  @Override
  Term combine(List<Term> alike) {
    var exponents = new Term[alike.size()];
    for (int i = 0; i < exponents.length; i++) {
      exponents[i] = CanonicalOrder.exponent(alike.get(i));
    }
    return Expression.of(
        Names.POWER, CanonicalOrder.base(alike.get(0)), Expression.of(Names.PLUS, exponents));
  }

  @Override
  @Nullable Result finish() {
    int sign = Numbers.signum(number);
    if (sign == 0) {
      return new Result(unbounded == null ? number : Names.INDETERMINATE, true);
    }
    if (unbounded != null) {
      number = Numeral.of(sign);
      return Infinities.direction(unbounded) == 0 ? new Result(unbounded, true) : null;
    }
    Application sum = kept.size() == 1 ? Terms.as(kept.get(0), Names.PLUS) : null;
    if (sum != null && Numbers.is(number, -1)) {
      Term[] terms = Rope.argumentsOf(sum).toArray();
      for (int i = 0; i < terms.length; i++) {
        terms[i] = Expression.of(Names.TIMES, number, terms[i]);
      }
      return new Result(Expression.of(Names.PLUS, terms), false);
    }
    return Numbers.isExact(number) ? cancelRoot() : null;
  }

  /** {@code Sqrt[2]/2 = 1/Sqrt[2]} and {@code 2/Sqrt[2] = Sqrt[2]}. Roots of numbers come first. */
  private @Nullable Result cancelRoot() {
    for (int i = 0; i < kept.size() && CanonicalOrder.base(kept.get(i)) instanceof Numeral n; i++) {
      Term exponent = CanonicalOrder.exponent(kept.get(i));
      if (!Numbers.isExact(exponent) || n.value().compareTo(BigInteger.ONE) <= 0) {
        continue;
      }
      boolean above = Numbers.signum(exponent) > 0;
      BigInteger opposite = above ? Numbers.denominator(number) : Numbers.numerator(number);
      if (calculator.integers.modulo(opposite, n.value()).signum() == 0) {
        number = above ? calculator.multiply(number, n) : calculator.divide(number, n);
        Term rest = calculator.add(exponent, above ? Numbers.MINUS_ONE : Numbers.ONE);
        kept = kept.with(i, Expression.of(Names.POWER, n, rest));
        return new Result(whole(), false);
      }
    }
    return null;
  }
}
