package dev.alces.howl.internal.number;

import dev.alces.kernel.Stop;
import dev.alces.kernel.internal.machine.Meter;

/** How large one value may be. Each is checked before the value is made. */
public enum SizeLimit {
  /** About ten million digits. A numerator and a denominator count apart. */
  BITS(1 << 25, "an integer would have more than 33,554,432 bits"),
  EXPONENT(100_000_000, "a real would have a decimal exponent beyond 100,000,000"),
  ELEMENTS(100_000_000, "a list, a sum or a product would have more than 100,000,000 elements"),
  CHARACTERS(100_000_000, "a string would have more than 100,000,000 characters");

  private final int most;
  private final String excess;

  SizeLimit(int most, String excess) {
    this.most = most;
    this.excess = excess;
  }

  /**
   * Lets a size pass.
   *
   * @throws Stopped if it is beyond the limit
   */
  public void check(double size, Meter meter) {
    if (size > most) {
      throw meter.stopped(Stop.Reason.SIZE, "the size limit was reached: " + excess);
    }
  }
}
