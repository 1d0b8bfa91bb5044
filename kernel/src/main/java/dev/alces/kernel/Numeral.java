package dev.alces.kernel;

import dev.alces.kernel.internal.term.Big;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Word;
import java.math.BigInteger;

/** An integer of any size. Not for subclassing. */
public abstract non-sealed class Numeral extends Term {
  protected Numeral(Functor functor) {
    super(functor);
  }

  public static Numeral of(long value) {
    return new Word(value);
  }

  public static Numeral of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? new Word(value.longValue()) : new Big(value);
  }

  public abstract BigInteger value();

  /** Whether the value fits a {@code long}. */
  public abstract boolean isLong();

  /**
   * The value, without the cost of a {@code BigInteger}.
   *
   * @throws ArithmeticException unless {@link #isLong}
   */
  public abstract long longValue();
}
