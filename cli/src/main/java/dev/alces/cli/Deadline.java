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

  private static final long LOOK_MILLIS = 200;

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

  /** Waits for the thread to end, and gives null; or gives the limit, if that is passed first. */
  @Nullable Duration await(Thread thread) throws InterruptedException {
    for (thread.join(LOOK_MILLIS); thread.isAlive(); thread.join(LOOK_MILLIS)) {
      Duration time = limit;
      if (time != null && System.nanoTime() - start > time.toNanos() + GRACE_NANOS) {
        return time;
      }
    }
    return null;
  }
}
