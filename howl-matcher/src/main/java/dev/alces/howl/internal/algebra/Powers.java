package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Integers;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.Reals;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** One step towards the normal form of a power. */
public final class Powers {
  /** Factors up to this are taken out of a root. */
  private static final int TRIAL_DIVISORS = 10_000;

  private Powers() {}

  public static Term power(Term base, Term exponent) {
    return Expression.of(Names.POWER, base, exponent);
  }

  /** A simpler term for the power, which may need evaluating; or null if there is none. */
  public static @Nullable Term simplify(Term base, Term exponent, Calculator calculator) {
    if (Infinities.isUnbounded(base) || Infinities.isUnbounded(exponent)) {
      return unbounded(base, exponent);
    }
    boolean zero = Numbers.isNumber(base) && Numbers.signum(base) == 0;
    if (zero && Numbers.isNumber(exponent)) {
      int sign = Numbers.signum(exponent);
      return sign > 0 ? base : sign < 0 ? Names.COMPLEX_INFINITY : Names.INDETERMINATE;
    }
    if (Numbers.is(exponent, 0) || Numbers.is(exponent, 1) || Numbers.is(base, 1)) {
      return Numbers.is(exponent, 0) ? Numbers.ONE : base;
    }
    if (Numbers.isNumber(base) && exponent instanceof Numeral times) {
      return calculator.power(base, times.value());
    }
    if (Numbers.isReal(base) || Numbers.isReal(exponent)) {
      int precision = Numbers.precision(Numbers.isReal(base) ? base : exponent);
      Term x = Approximation.of(base, precision, calculator);
      Term y = Approximation.of(exponent, precision, calculator);
      if (x == null || y == null) {
        return null;
      }
      return Terms.is(base, Names.E)
          ? Reals.apply(calculator, "Exp", y)
          : Reals.apply(calculator, "Power", x, y);
    }
    if (Numbers.isExact(base) && Numbers.isExact(exponent)) {
      return Numbers.signum(base) < 0 ? null : root(base, exponent, calculator);
    }
    if (Terms.is(base, Names.E) && Terms.headName(exponent).equals("Log")) {
      return ((Application) exponent).arity() == 1 ? ((Application) exponent).argument(0) : null;
    }
    return base instanceof Application compound ? spread(compound, exponent) : null;
  }

  private static @Nullable Term unbounded(Term base, Term exponent) {
    if (Terms.is(base, Names.INDETERMINATE) || Terms.is(exponent, Names.INDETERMINATE)) {
      return Names.INDETERMINATE;
    }
    if (!Numbers.isNumber(exponent)) {
      return null;
    }
    int sign = Numbers.signum(exponent);
    if (sign <= 0) {
      return sign < 0 ? Numbers.ZERO : Names.INDETERMINATE;
    }
    if (Infinities.direction(base) >= 0) {
      return base;
    }
    return exponent instanceof Numeral n
        ? Infinities.directed(n.value().testBit(0) ? -1 : 1)
        : null;
  }

  /** {@code (x^a)^n = x^(a n)} and {@code (x y)^n = x^n y^n}, where they hold for all x and y. */
  private static @Nullable Term spread(Application base, Term exponent) {
    boolean integer = exponent instanceof Numeral;
    if (Terms.as(base, Names.POWER, 2) != null) {
      Term inner = base.argument(1);
      boolean small = Numbers.isExact(inner) && Math.abs(Numbers.toDouble(inner)) < 1;
      return integer || small
          ? power(base.argument(0), Expression.of(Names.TIMES, inner, exponent))
          : null;
    }
    if (!Terms.hasHead(base, Names.TIMES)) {
      return null;
    }
    Rope factors = Rope.argumentsOf(base);
    if (integer) {
      Term[] powers = factors.toArray();
      for (int i = 0; i < powers.length; i++) {
        powers[i] = power(powers[i], exponent);
      }
      return Expression.of(Names.TIMES, powers);
    }
    Term coefficient = CanonicalOrder.coefficient(base);
    if (!Numbers.isExact(exponent)
        || Numbers.is(coefficient, 1)
        || Numbers.signum(coefficient) < 0) {
      return null;
    }
    Term rest = Expression.of(Names.TIMES, factors.remove(0));
    return Expression.of(Names.TIMES, power(coefficient, exponent), power(rest, exponent));
  }

  /** A positive number to a fractional power, with whole powers taken out. */
  private static @Nullable Term root(Term base, Term exponent, Calculator calculator) {
    if (!(base instanceof Numeral integer)) {
      return Expression.of(
          Names.TIMES,
          power(Numeral.of(Numbers.numerator(base)), exponent),
          power(Numeral.of(Numbers.denominator(base)), Numbers.negate(exponent)));
    }
    Integers integers = calculator.integers;
    BigInteger above = Numbers.numerator(exponent);
    BigInteger below = Numbers.denominator(exponent);
    if (above.abs().compareTo(below) > 0) {
      BigInteger times = integers.quotient(above.abs(), below);
      times = above.signum() < 0 ? times.negate() : times;
      Term rest = calculator.subtract(exponent, Numeral.of(times));
      return Expression.of(Names.TIMES, calculator.power(base, times), power(base, rest));
    }
    BigInteger inside = integer.value();
    if (below.compareTo(BigInteger.valueOf(inside.bitLength())) > 0) {
      return null;
    }
    int degree = below.intValueExact();
    BigInteger outside = BigInteger.ONE;
    for (int trial = 2; trial <= TRIAL_DIVISORS; trial++) {
      BigInteger divisor = BigInteger.valueOf(trial);
      if (degree * Integers.log2(divisor) > inside.bitLength()) {
        break;
      }
      Integers.Multiplicity found = integers.multiplicity(inside, integers.power(divisor, below));
      inside = found.rest();
      outside =
          integers.multiply(outside, integers.power(divisor, BigInteger.valueOf(found.count())));
    }
    BigInteger rest = integers.root(inside, degree);
    if (integers.power(rest, below).equals(inside)) {
      return calculator.power(Numeral.of(integers.multiply(outside, rest)), above);
    }
    return outside.equals(BigInteger.ONE)
        ? null
        : Expression.of(
            Names.TIMES,
            calculator.power(Numeral.of(outside), above),
            power(Numeral.of(inside), exponent));
  }
}
