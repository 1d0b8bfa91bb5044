package dev.alces.howl.internal.number;

import static dev.alces.howl.internal.number.Numbers.EXACT;
import static dev.alces.howl.internal.number.Numbers.MACHINE;
import static dev.alces.howl.internal.number.Numbers.context;
import static dev.alces.howl.internal.number.Numbers.decimal;
import static dev.alces.howl.internal.number.Numbers.denominator;
import static dev.alces.howl.internal.number.Numbers.numerator;
import static dev.alces.howl.internal.number.Numbers.precision;
import static dev.alces.howl.internal.number.Numbers.toDouble;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.term.Word;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Arithmetic on terms that are numbers. A result is as precise as its least precise operand. Any
 * method throws {@link Stopped} at a limit of the run, or at a {@link SizeLimit}.
 */
public final class Calculator {
  public final Meter meter;
  public final Integers integers;

  public Calculator(Meter meter) {
    this.meter = meter;
    this.integers = new Integers(meter);
  }

  public Term add(Term a, Term b) {
    Term word = a instanceof Word x && b instanceof Word y ? Numbers.add(x.word, y.word) : null;
    if (word != null) {
      return word;
    }
    if (a instanceof Numeral x && b instanceof Numeral y) {
      return Numeral.of(integers.add(x.value(), y.value()));
    }
    int precision = Math.min(precision(a), precision(b));
    if (precision == EXACT) {
      return addFractions(a, b);
    }
    double sum = precision == MACHINE ? toDouble(a) + toDouble(b) : Double.NaN;
    return Double.isFinite(sum)
        ? Numbers.real(sum)
        : real(decimal(a, precision).add(decimal(b, precision), context(precision)), precision);
  }

  /** Only a factor that the denominators share can cancel. */
  private Term addFractions(Term a, Term b) {
    BigInteger shared = integers.gcd(denominator(a), denominator(b));
    BigInteger left = integers.quotient(denominator(a), shared);
    BigInteger right = integers.quotient(denominator(b), shared);
    BigInteger sum =
        integers.add(integers.multiply(numerator(a), right), integers.multiply(numerator(b), left));
    BigInteger common = integers.gcd(sum, shared);
    return Rational.ofCoprime(
        integers.quotient(sum, common),
        integers.multiply(left, integers.quotient(denominator(b), common)));
  }

  public Term subtract(Term a, Term b) {
    return add(a, Numbers.negate(b));
  }

  public Term multiply(Term a, Term b) {
    Term word =
        a instanceof Word x && b instanceof Word y ? Numbers.multiply(x.word, y.word) : null;
    if (word != null || Numbers.is(a, 0) || Numbers.is(b, 0)) {
      return word == null ? Numbers.ZERO : word;
    }
    if (a instanceof Numeral x && b instanceof Numeral y) {
      return Numeral.of(integers.multiply(x.value(), y.value()));
    }
    int precision = Math.min(precision(a), precision(b));
    if (precision == EXACT) {
      return multiplyFraction(a, numerator(b), denominator(b));
    }
    double product = precision == MACHINE ? toDouble(a) * toDouble(b) : Double.NaN;
    return Double.isFinite(product)
        ? Numbers.real(product)
        : real(decimal(a, precision).multiply(decimal(b, precision)), precision);
  }

  /** Each numerator is cancelled against the other's denominator first. */
  private Term multiplyFraction(Term a, BigInteger above, BigInteger below) {
    BigInteger one = integers.gcd(numerator(a), below);
    BigInteger other = integers.gcd(above, denominator(a));
    return Rational.ofCoprime(
        integers.multiply(integers.quotient(numerator(a), one), integers.quotient(above, other)),
        integers.multiply(integers.quotient(denominator(a), other), integers.quotient(below, one)));
  }

  /** The divisor is not zero. */
  public Term divide(Term a, Term b) {
    int precision = Math.min(precision(a), precision(b));
    if (precision == EXACT) {
      return multiplyFraction(a, denominator(b), numerator(b));
    }
    double quotient = precision == MACHINE ? toDouble(a) / toDouble(b) : Double.NaN;
    if (Double.isFinite(quotient)) {
      return Numbers.real(quotient);
    }
    int digits = context(precision).getPrecision();
    return real(Numbers.quotient(decimal(a, precision), decimal(b, precision), digits), precision);
  }

  /** An integer power. If the base is zero, it is exact and the exponent is not negative. */
  public Term power(Term base, BigInteger exponent) {
    int precision = precision(base);
    if (precision == EXACT) {
      BigInteger above = integers.power(numerator(base), exponent.abs());
      BigInteger below = integers.power(denominator(base), exponent.abs());
      return exponent.signum() < 0
          ? Rational.ofCoprime(below, above)
          : Rational.ofCoprime(above, below);
    }
    boolean negative = Numbers.signum(base) < 0 && exponent.testBit(0);
    double power =
        precision == MACHINE
            ? Math.pow(Math.abs(toDouble(base)), exponent.doubleValue())
            : Double.NaN;
    if (Double.isFinite(power)) {
      return Numbers.real(negative ? -power : power);
    }
    BigDecimal value = decimal(base, precision).abs();
    double digits = Integers.log2(value.unscaledValue()) * Math.log10(2) - value.scale();
    SizeLimit.EXPONENT.check(Math.abs(digits * exponent.doubleValue()), meter);
    BigDecimal result = raised(value, exponent, precision);
    return real(negative ? result.negate() : result, precision);
  }

  /** By squaring, each of which loses a bit. A base near 1 may have a huge exponent. */
  private BigDecimal raised(BigDecimal base, BigInteger exponent, int precision) {
    BigInteger times = exponent.abs();
    int digits = context(precision).getPrecision();
    var context = new MathContext(digits + Math.min(times.bitLength(), 2 * digits));
    BigDecimal result = BigDecimal.ONE;
    for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
      meter.poll();
      result = result.multiply(result, context);
      result = times.testBit(bit) ? result.multiply(base, context) : result;
      SizeLimit.EXPONENT.check(Math.abs(Numbers.exponent(result)), meter);
    }
    return exponent.signum() < 0 ? Numbers.quotient(BigDecimal.ONE, result, digits) : result;
  }

  public Term floor(Term number) {
    if (Numbers.isExact(number)) {
      return Numeral.of(integers.quotient(numerator(number), denominator(number)));
    }
    BigDecimal value = decimal(number, MACHINE);
    if (value.signum() == 0 || Numbers.exponent(value) <= 0) {
      return Numeral.of(value.signum() < 0 ? -1 : 0);
    }
    BigInteger shift = integers.power(BigInteger.TEN, BigInteger.valueOf(value.scale()).abs());
    return Numeral.of(
        value.scale() < 0
            ? integers.multiply(value.unscaledValue(), shift)
            : integers.quotient(value.unscaledValue(), shift));
  }

  /** A real of the precision, if its exponent is within the limit. */
  Term real(BigDecimal value, int precision) {
    meter.poll();
    SizeLimit.EXPONENT.check(value.signum() == 0 ? 0 : Math.abs(Numbers.exponent(value)), meter);
    return Numbers.real(value, precision);
  }

  /** The numeral of an exact number, with a slash in a fraction. */
  public String digits(Term exact) {
    if (exact instanceof Word small) {
      return Long.toString(small.word);
    }
    String above = integers.digits(numerator(exact));
    return exact instanceof Numeral ? above : above + "/" + integers.digits(denominator(exact));
  }
}
