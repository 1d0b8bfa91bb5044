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
    return ofCoprime(numerator.divide(common), denominator.divide(common));
  }

  /** The same, for parts that have no common factor. */
  static Term ofCoprime(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      return ofCoprime(numerator.negate(), denominator.negate());
    }
    return denominator.equals(BigInteger.ONE)
        ? Numeral.of(numerator)
        : Literal.of(new Rational(numerator, denominator));
  }

  /** The order of a/b and c/d, for positive b and d. Only near neighbours are multiplied out. */
  static int compare(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    if (b.equals(d) || a.signum() != c.signum()) {
      return a.compareTo(c);
    }
    double gap = Integers.log2(a) - Integers.log2(b) - Integers.log2(c) + Integers.log2(d);
    return Math.abs(gap) > 1e-3
        ? a.signum() * (int) Math.signum(gap)
        : a.multiply(d).compareTo(c.multiply(b));
  }

  @Override
  public int compareTo(Rational other) {
    return compare(numerator, denominator, other.numerator, other.denominator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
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
