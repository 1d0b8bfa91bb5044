package dev.alces.kernel.internal.term;

import dev.alces.kernel.Numeral;
import java.math.BigInteger;

/** An integer that does not fit a {@link Word}. */
public final class Big extends Numeral {
  private final BigInteger value;

  public Big(BigInteger value) {
    super(Functor.BIG);
    this.value = value;
  }

  @Override
  public BigInteger value() {
    return value;
  }

  @Override
  public boolean isLong() {
    return false;
  }

  @Override
  public long longValue() {
    return value.longValueExact();
  }
}
