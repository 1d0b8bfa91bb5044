package dev.alces.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The time limit as seen from outside the command's thread. A run watches the clock itself, and
 * then names its rules; this ends what does not, such as awk, or a wait for input.
 */
final class Deadline {
  /** The run's head start. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private volatile @Nullable Duration limit;
  private volatile long start;

  /** Starts the clock. */
  void set(Duration time) {
    start = System.nanoTime();
    limit = time;
  }

  /** Starts the clock again with a run's own, so that slow loading does not eat its head start. */
  void restart() {
    start = System.nanoTime();
  }

  /** The limit, if it has been passed. */
  @Nullable Duration passed() {
    Duration time = limit;
    return time != null && System.nanoTime() - start > time.toNanos() + GRACE_NANOS ? time : null;
  }
}
