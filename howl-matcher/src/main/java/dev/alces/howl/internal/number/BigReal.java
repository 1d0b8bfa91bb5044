package dev.alces.howl.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A real of stated precision, in decimal digits. The value is rounded to that many. */
public record BigReal(BigDecimal value, int precision) implements Comparable<BigReal> {
  public BigReal {
    value = value.round(new MathContext(precision)).stripTrailingZeros();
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
