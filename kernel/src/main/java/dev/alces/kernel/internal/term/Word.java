package dev.alces.kernel.internal.term;

import dev.alces.kernel.Numeral;
import java.math.BigInteger;

/** An integer that fits a machine word. */
public final class Word extends Numeral {
  public final long word;

  public Word(long word) {
    super(Functor.WORD);
    this.word = word;
  }

  @Override
  public BigInteger value() {
    return BigInteger.valueOf(word);
  }

  @Override
  public boolean isLong() {
    return true;
  }

  @Override
  public long longValue() {
    return word;
  }
}
