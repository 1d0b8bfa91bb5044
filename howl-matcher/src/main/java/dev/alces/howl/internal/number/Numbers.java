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

/** The kinds of number, their conversions and their order. A {@link Calculator} does the sums. */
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

  /** An integer of so many bits, as is any within the range of a machine real, is never rounded. */
  private static final int EXACT_BITS = 1 << 11;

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
    double near = value.round(context(2 * MACHINE_DIGITS)).doubleValue();
    return Double.isFinite(near) ? real(near) : real(value, MACHINE_DIGITS);
  }

  /** The number, with no more than the precision. */
  public static Term approximate(Term number, int precision) {
    return precision(number) <= precision ? number : real(decimal(number, precision), precision);
  }

  /** The value. A fraction or a huge integer is rounded, to a few digits beyond the precision. */
  public static BigDecimal decimal(Term number, int precision) {
    int digits = Math.max(precision, 2 * MACHINE_DIGITS) + GUARD_DIGITS;
    if (number instanceof Numeral integer) {
      return decimal(integer.value(), digits);
    }
    Object value = ((Literal) number).value();
    if (value instanceof Rational fraction) {
      return quotient(
          decimal(fraction.numerator(), digits), decimal(fraction.denominator(), digits), digits);
    }
    return value instanceof BigReal real ? real.value() : new BigDecimal((Double) value);
  }

  private static BigDecimal decimal(BigInteger integer, int digits) {
    int dropped = integer.bitLength() - 4 * digits - EXACT_BITS;
    if (dropped <= 0) {
      return new BigDecimal(integer);
    }
    var context = new MathContext(digits + GUARD_DIGITS);
    return new BigDecimal(integer.shiftRight(dropped))
        .multiply(BigDecimal.valueOf(2).pow(dropped, context), context);
  }

  /**
   * To so many digits at least. A division under a context is quadratic where it comes out even.
   */
  static BigDecimal quotient(BigDecimal a, BigDecimal b, int digits) {
    return a.divide(b, digits + exponent(b) - exponent(a) + 1, RoundingMode.HALF_EVEN);
  }

  /** The number of digits before the point, which is negative for zeros after it. */
  static int exponent(BigDecimal value) {
    return value.precision() - value.scale();
  }

  public static double toDouble(Term number) {
    if (number instanceof Numeral integer) {
      return integer instanceof Word word ? (double) word.word : integer.value().doubleValue();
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

  /** Compares the exact values, except that beside a real a huge number is rounded. */
  public static int compare(Term a, Term b) {
    if (a instanceof Word x && b instanceof Word y) {
      return Long.compare(x.word, y.word);
    }
    if (precision(a) == MACHINE && precision(b) == MACHINE) {
      return Double.compare(toDouble(a), toDouble(b));
    }
    if (isExact(a) && isExact(b)) {
      return Rational.compare(numerator(a), denominator(a), numerator(b), denominator(b));
    }
    int precision = Math.min(precision(a), precision(b));
    return scaled(a, b, precision).compareTo(scaled(b, a, precision));
  }

  /** The number, times its own denominator and the other's. */
  private static BigDecimal scaled(Term number, Term other, int precision) {
    BigDecimal own = decimal(isExact(number) ? Numeral.of(numerator(number)) : number, precision);
    return isExact(other) ? own.multiply(decimal(Numeral.of(denominator(other)), precision)) : own;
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

  public static Term negate(Term number) {
    if (number instanceof Numeral integer) {
      return integer instanceof Word small && small.word != Long.MIN_VALUE
          ? new Word(-small.word)
          : Numeral.of(integer.value().negate());
    }
    Object value = ((Literal) number).value();
    if (value instanceof Rational fraction) {
      return Literal.of(new Rational(fraction.numerator().negate(), fraction.denominator()));
    }
    return value instanceof BigReal real
        ? real(real.value().negate(), real.precision())
        : real(-(Double) value);
  }

  /** For the intermediate results of an operation of this precision. */
  static MathContext context(int precision) {
    return new MathContext(Math.max(precision, MACHINE_DIGITS) + GUARD_DIGITS);
  }

  /** The numeral of an exact number, for a message: of very many digits it has only the count. */
  public static String brief(Term exact) {
    String above = Integers.brief(numerator(exact));
    return exact instanceof Numeral ? above : above + "/" + Integers.brief(denominator(exact));
  }
}
