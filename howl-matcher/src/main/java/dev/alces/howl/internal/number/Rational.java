package dev.alces.howl.internal.number;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms, whose denominator is more than 1. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Comparable<Rational> {

  /** The quotient, as an integer if it is one. The denominator is not 0. */
  public static Term of(BigInteger numerator, BigInteger denominator) {
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    BigInteger above = numerator.divide(common);
    BigInteger below = denominator.divide(common);
    return below.equals(BigInteger.ONE)
        ? Numeral.of(above)
        : Literal.of(new Rational(above, below));
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
