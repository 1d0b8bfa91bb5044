package dev.alces.strategies.laws;

import dev.alces.kernel.RunOptions;
import java.time.Duration;

/** What one side of a law may spend on one subject. A budget is immutable. */
public final class Budget {
  private final RunOptions options;
  private final int maxResults;

  private Budget(RunOptions options, int maxResults) {
    this.options = options;
    this.maxResults = maxResults;
  }

  /** 10,000 steps and 200 results; and ten seconds, since a search need not take steps. */
  public static Budget defaults() {
    return new Budget(
        RunOptions.defaults().withMaxSteps(10_000).withTimeout(Duration.ofSeconds(10)), 200);
  }

  /** Replaces the options of each run, and so its limits on steps and time. */
  public Budget withOptions(RunOptions run) {
    return new Budget(run, maxResults);
  }

  /**
   * Replaces the limit on steps.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Budget withMaxSteps(long steps) {
    return withOptions(options.withMaxSteps(steps));
  }

  /**
   * Sets how many results are looked at.
   *
   * @throws IllegalArgumentException if that is less than 1
   */
  public Budget withMaxResults(int most) {
    if (most < 1) {
      throw new IllegalArgumentException("a law needs at least one result, not " + most);
    }
    return new Budget(options, most);
  }

  /** The options of each run. */
  public RunOptions options() {
    return options;
  }

  /** How many results are looked at. */
  public int maxResults() {
    return maxResults;
  }
}
