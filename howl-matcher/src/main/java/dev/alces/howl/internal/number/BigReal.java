package dev.alces.howl.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A real of stated precision, in decimal digits. The value is rounded to that many. */
public record BigReal(BigDecimal value, int precision) implements Comparable<BigReal> {
  public BigReal {
    value = stripped(value.round(new MathContext(precision)));
  }

  /** As {@code stripTrailingZeros}, which takes off one zero at a time. */
  private static BigDecimal stripped(BigDecimal value) {
    BigInteger digits = value.unscaledValue();
    if (digits.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int scale = value.scale();
    for (int zeros = Integer.highestOneBit(digits.getLowestSetBit()); zeros > 0; zeros /= 2) {
      BigInteger[] parts = digits.divideAndRemainder(BigInteger.TEN.pow(zeros));
      if (parts[1].signum() == 0) {
        digits = parts[0];
        scale -= zeros;
      }
    }
    return new BigDecimal(digits, scale);
  }

  @Override
  public int compareTo(BigReal other) {
    int order = value.compareTo(other.value);
    return order != 0 ? order : Integer.compare(precision, other.precision);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigReal that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * value.hashCode() + precision;
  }

  @Override
  public String toString() {
    return value + "`" + precision;
  }
}
