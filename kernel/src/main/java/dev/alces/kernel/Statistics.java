package dev.alces.kernel;

import java.time.Duration;

/** What a run has done so far. */
public final class Statistics {
  private final long steps;
  private final Duration elapsed;
  private final boolean compiled;

  private Statistics(long steps, Duration elapsed, boolean compiled) {
    this.steps = steps;
    this.elapsed = elapsed;
    this.compiled = compiled;
  }

  public static Statistics of(long steps, Duration elapsed, boolean compiled) {
    return new Statistics(steps, elapsed, compiled);
  }

  /**
   * How often a left side matched, whether or not its clauses then held, or a {@link Builtin} was
   * called. Each node streamed from a cycle is a step too. Predefined arithmetic is not.
   */
  public long steps() {
    return steps;
  }

  /** The time since the run started. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Whether the run has used compiled code. */
  public boolean compiled() {
    return compiled;
  }

  @Override
  public String toString() {
    return steps
        + (steps == 1 ? " step in " : " steps in ")
        + elapsed.toMillis()
        + " ms"
        + (compiled ? ", compiled" : "");
  }
}
