package dev.alces.strategies.laws;

import dev.alces.kernel.RunOptions;
import java.time.Duration;

/**
 * What one side of a law may spend on one subject.
 *
 * @param options the limits of its run
 * @param results how many of its results are looked at
 */
public record Budget(RunOptions options, int results) {
  public Budget {
    if (results < 1) {
      throw new IllegalArgumentException("a law needs at least one result, not " + results);
    }
  }

  /** 10,000 steps and 200 results; and ten seconds, since a search need not take steps. */
  public static Budget defaults() {
    return new Budget(
        RunOptions.defaults().withMaxSteps(10_000).withTimeout(Duration.ofSeconds(10)), 200);
  }

  public Budget withMaxSteps(long steps) {
    return new Budget(options.withMaxSteps(steps), results);
  }

  public Budget withMaxResults(int most) {
    return new Budget(options, most);
  }
}
