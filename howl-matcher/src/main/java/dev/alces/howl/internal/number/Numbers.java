package dev.alces.howl.internal.number;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on terms that are numbers. A result is as precise as its least precise operand. */
public final class Numbers {
  public static final Numeral ZERO = Numeral.of(0);
  public static final Numeral ONE = Numeral.of(1);
  public static final Numeral MINUS_ONE = Numeral.of(-1);
  public static final Term HALF = Rational.of(BigInteger.ONE, BigInteger.TWO);

  /** The precision of an exact number. */
  public static final int EXACT = Integer.MAX_VALUE;

  /** The precision of a machine real, which counts as less than any other. */
  public static final int MACHINE = 0;

  public static final int MOST_DIGITS = 100_000;

  /** The digits of what is too large for a machine real. */
  private static final int MACHINE_DIGITS = 16;

  private static final int GUARD_DIGITS = 5;

  private Numbers() {}

  public static boolean isNumber(Term term) {
    return term instanceof Numeral
        || (term instanceof Literal literal
            && (literal.value() instanceof Rational
                || literal.value() instanceof BigReal
                || (literal.value() instanceof Double real && Double.isFinite(real))));
  }

  public static boolean isExact(Term term) {
    return term instanceof Numeral
        || (term instanceof Literal literal && literal.value() instanceof Rational);
  }

  public static boolean isReal(Term term) {
    return isNumber(term) && !isExact(term);
  }

  public static boolean is(Term term, long value) {
    return term instanceof Word word && word.word == value;
  }

  public static int precision(Term number) {
    if (number instanceof Literal literal && literal.value() instanceof BigReal real) {
      return real.precision();
    }
    return isExact(number) ? EXACT : MACHINE;
  }

  public static BigInteger numerator(Term exact) {
    return exact instanceof Numeral integer
        ? integer.value()
        : ((Rational) ((Literal) exact).value()).numerator();
  }

  public static BigInteger denominator(Term exact) {
    return exact instanceof Numeral
        ? BigInteger.ONE
        : ((Rational) ((Literal) exact).value()).denominator();
  }

  /** A machine real. The value is finite. */
  public static Term real(double value) {
    return Literal.of(value + 0.0);
  }

  /** A real of the precision, or of about that of the machine if it is beyond its range. */
  public static Term real(BigDecimal value, int precision) {
    if (precision != MACHINE) {
      return Literal.of(new BigReal(value, precision));
    }
    double near = value.doubleValue();
    return Double.isFinite(near) ? real(near) : real(value, MACHINE_DIGITS);
  }

  /** The number, with no more than the precision. */
  public static Term approximate(Term number, int precision) {
    return precision(number) <= precision ? number : real(decimal(number, precision), precision);
  }

  /** The value, exactly unless it is a fraction, which gets a few digits beyond the precision. */
  public static BigDecimal decimal(Term number, int precision) {
    if (number instanceof Numeral integer) {
      return new BigDecimal(integer.value());
    }
    Object value = ((Literal) number).value();
    if (value instanceof Rational fraction) {
      var digits = new MathContext(Math.max(precision, 2 * MACHINE_DIGITS) + GUARD_DIGITS);
      return new BigDecimal(fraction.numerator())
          .divide(new BigDecimal(fraction.denominator()), digits);
    }
    return value instanceof BigReal real ? real.value() : new BigDecimal((Double) value);
  }

  public static double toDouble(Term number) {
    if (number instanceof Word word) {
      return (double) word.word;
    }
    return number instanceof Literal literal && literal.value() instanceof Double real
        ? real
        : decimal(number, MACHINE).doubleValue();
  }

  public static int signum(Term number) {
    if (number instanceof Word word) {
      return Long.signum(word.word);
    }
    return isExact(number) ? numerator(number).signum() : decimal(number, MACHINE).signum();
  }

  /** Compares the exact values. */
  public static int compare(Term a, Term b) {
    if (a instanceof Word x && b instanceof Word y) {
      return Long.compare(x.word, y.word);
    }
    if (precision(a) == MACHINE && precision(b) == MACHINE) {
      return Double.compare(toDouble(a), toDouble(b));
    }
    return scaled(a, b).compareTo(scaled(b, a));
  }

  /** The number, times its own denominator and the other's. */
  private static BigDecimal scaled(Term number, Term other) {
    BigDecimal own = isExact(number) ? new BigDecimal(numerator(number)) : decimal(number, MACHINE);
    return isExact(other) ? own.multiply(new BigDecimal(denominator(other))) : own;
  }

  /** Compares, where reals that differ only in their last two digits or so are equal. */
  public static int compareLoosely(Term a, Term b) {
    int precision = Math.min(precision(a), precision(b));
    if (precision == MACHINE) {
      double x = toDouble(a);
      double y = toDouble(b);
      if (Double.isFinite(x - y)) {
        return Math.abs(x - y) <= 0x1p-46 * Math.abs(x) ? 0 : Double.compare(x, y);
      }
    } else if (precision != EXACT) {
      BigDecimal x = decimal(a, precision);
      BigDecimal gap = x.subtract(decimal(b, precision), MathContext.DECIMAL64);
      int trusted = Math.max(1, precision - 2);
      return gap.abs().compareTo(x.abs().scaleByPowerOfTen(-trusted)) <= 0 ? 0 : gap.signum();
    }
    return compare(a, b);
  }

  /** The sum of two words, or null if it is no word. */
  public static @Nullable Term add(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 ? null : new Word(sum);
  }

  /** The product of two words, or null if it is no word. */
  public static @Nullable Term multiply(long a, long b) {
    long low = a * b;
    return Math.multiplyHigh(a, b) == low >> 63 ? new Word(low) : null;
  }

  public static Term add(Term a, Term b) {
    Term word = a instanceof Word x && b instanceof Word y ? add(x.word, y.word) : null;
    if (word != null) {
      return word;
    }
    if (a instanceof Numeral x && b instanceof Numeral y) {
      return Numeral.of(x.value().add(y.value()));
    }
    int precision = Math.min(precision(a), precision(b));
    if (precision == EXACT) {
      return Rational.of(
          numerator(a).multiply(denominator(b)).add(numerator(b).multiply(denominator(a))),
          denominator(a).multiply(denominator(b)));
    }
    double sum = precision == MACHINE ? toDouble(a) + toDouble(b) : Double.NaN;
    return Double.isFinite(sum)
        ? real(sum)
        : real(decimal(a, precision).add(decimal(b, precision), context(precision)), precision);
  }

  public static Term multiply(Term a, Term b) {
    Term word = a instanceof Word x && b instanceof Word y ? multiply(x.word, y.word) : null;
    if (word != null || is(a, 0) || is(b, 0)) {
      return word == null ? ZERO : word;
    }
    if (a instanceof Numeral x && b instanceof Numeral y) {
      return Numeral.of(x.value().multiply(y.value()));
    }
    int precision = Math.min(precision(a), precision(b));
    if (precision == EXACT) {
      return Rational.of(
          numerator(a).multiply(numerator(b)), denominator(a).multiply(denominator(b)));
    }
    double product = precision == MACHINE ? toDouble(a) * toDouble(b) : Double.NaN;
    return Double.isFinite(product)
        ? real(product)
        : real(decimal(a, precision).multiply(decimal(b, precision)), precision);
  }

  public static Term negate(Term number) {
    return multiply(MINUS_ONE, number);
  }

  /** The divisor is not zero. */
  public static Term divide(Term a, Term b) {
    int precision = Math.min(precision(a), precision(b));
    if (precision == EXACT) {
      return Rational.of(
          numerator(a).multiply(denominator(b)), denominator(a).multiply(numerator(b)));
    }
    double quotient = precision == MACHINE ? toDouble(a) / toDouble(b) : Double.NaN;
    return Double.isFinite(quotient)
        ? real(quotient)
        : real(decimal(a, precision).divide(decimal(b, precision), context(precision)), precision);
  }

  /**
   * An integer power of a number that is not zero.
   *
   * @throws ArithmeticException if it is too large
   */
  public static Term power(Term base, BigInteger exponent) {
    if (is(base, 1) || is(base, -1)) {
      return exponent.testBit(0) ? base : ONE;
    }
    int precision = precision(base);
    if (precision == EXACT) {
      int times = exponent.abs().intValueExact();
      BigInteger above = numerator(base).pow(times);
      BigInteger below = denominator(base).pow(times);
      return exponent.signum() < 0 ? Rational.of(below, above) : Rational.of(above, below);
    }
    double power =
        precision == MACHINE ? Math.pow(toDouble(base), exponent.doubleValue()) : Double.NaN;
    return Double.isFinite(power)
        ? real(power)
        : real(
            decimal(base, precision).pow(exponent.intValueExact(), context(precision)), precision);
  }

  public static Term floor(Term number) {
    if (!isExact(number)) {
      return Numeral.of(decimal(number, MACHINE).setScale(0, RoundingMode.FLOOR).toBigInteger());
    }
    BigInteger below = denominator(number);
    return Numeral.of(numerator(number).subtract(numerator(number).mod(below)).divide(below));
  }

  private static MathContext context(int precision) {
    return new MathContext(Math.max(precision, MACHINE_DIGITS) + GUARD_DIGITS);
  }
}
