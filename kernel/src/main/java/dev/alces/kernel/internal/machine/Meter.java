package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import io.vavr.collection.List;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Counts a run's steps and enforces its limits. Steps are paid from a slice of fuel, so that the
 * common case is one decrement; the limits are looked at between slices.
 */
public class Meter {
  private static final int SLICE = 1 << 18;

  /** How many of the last steps, or samples of steps, are remembered for a {@link Stop}. */
  private static final int RECENT = 64;

  private static final int MOST_RULES_NAMED = 5;

  private final long maxSteps;
  private final @Nullable Duration timeout;
  private final long start = System.nanoTime();
  private final @Nullable Rule[] recent = new Rule[RECENT];
  private int recorded;
  private int chores;
  private volatile boolean cancelled;

  /** The meter whose limits this one is working under, if any. */
  private @Nullable Meter lender;

  /** The steps left in this slice. It is negative once the run has halted. */
  int fuel = -1;

  /** Invariant, outside speculation: steps = issued - fuel. */
  private long issued = -1;

  /** Whether a step was refused for want of fuel since the last slice began. */
  private boolean starved;

  public Meter(RunOptions options) {
    this.maxSteps = options.maxSteps().getOrElse(Long.MAX_VALUE);
    this.timeout = options.timeout().getOrNull();
  }

  public final long steps() {
    return issued - fuel;
  }

  public final Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** May be called from any thread. */
  public final void cancel() {
    cancelled = true;
  }

  /**
   * Counts one step outside the graph reducer.
   *
   * @throws Stopped if a limit is reached
   */
  public final void charge(@Nullable Rule rule) {
    record(rule);
    if (fuel <= 0) {
      starved = true;
      refuel();
    }
    fuel--;
  }

  /** Notes a piece of work that is no step, so that a long run of such can be stopped too. */
  public final void chore() {
    if ((++chores & 0xFF) == 0) {
      poll();
    }
  }

  /** Pays for a step. If there is no fuel or no stack, it halts and answers false. */
  public final boolean step(int depth, @Nullable Rule rule) {
    if ((--fuel | depth) >= 0) {
      return true;
    }
    refuse(rule);
    return false;
  }

  /** Pays for a step, on credit if need be. */
  public final void count() {
    fuel--;
  }

  /** The rule at which a slice ends is a free sample of what compiled code is doing. */
  private void refuse(@Nullable Rule rule) {
    if (++fuel >= 0) {
      starved |= fuel == 0;
      record(rule);
      halt();
    }
  }

  /** Gives up the rest of the slice, or of the speculation, so that all callers suspend. */
  final void halt() {
    if (fuel >= 0) {
      issued -= fuel + 1L;
      fuel = -1;
    }
  }

  /** Starts a speculation of at most so many steps. The answer is for {@link #reclaim}. */
  public final int lend(int budget) {
    int withheld = Math.max(0, fuel - budget);
    fuel -= withheld;
    return withheld;
  }

  public final void reclaim(int withheld) {
    fuel += withheld;
  }

  /** Goes on counting from another meter, until {@link #repay}. */
  final void borrow(Meter other) {
    lender = other;
    issued = other.steps() - 1;
    fuel = -1;
    starved = false;
  }

  final void repay(Meter other) {
    long taken = steps() - other.steps();
    long fromFuel = Math.min(taken, other.fuel + 1L);
    other.fuel -= (int) fromFuel;
    other.issued += taken - fromFuel;
  }

  /** Starts the next slice. */
  final void refuel() {
    long left = maxSteps - steps();
    if (left < 0 || (left == 0 && starved)) {
      throw stepLimit();
    }
    poll();
    // The last steps go one at a time, so that each is sampled. The others' slices vary in length,
    // or they would always end at the same rule of a loop.
    long slice = left <= RECENT ? Math.min(left, 1) : Math.min(left - RECENT, sliceLength());
    issued = steps() + slice;
    fuel = (int) slice;
    starved = false;
  }

  /** The most steps that the next slice may have. */
  int sliceLength() {
    return SLICE + recorded % RECENT;
  }

  /** Refuses a result that took a step on credit. */
  final void settle() {
    if (steps() > maxSteps) {
      throw stepLimit();
    }
  }

  private Stopped stepLimit() {
    return stopped(Stop.Reason.STEPS, "the limit of " + maxSteps + " steps was reached");
  }

  /**
   * Looks at the limits other than steps.
   *
   * @throws Stopped if one is reached
   */
  public void poll() {
    if (lender != null) {
      lender.poll();
      return;
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw stopped(Stop.Reason.CANCELLED, "the run was cancelled");
    }
    if (timeout != null && elapsed().compareTo(timeout) >= 0) {
      String seconds =
          BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw stopped(Stop.Reason.TIME, "the time limit of " + seconds + " s was reached");
    }
  }

  final void record(@Nullable Rule rule) {
    if (rule != null) {
      recent[recorded] = rule;
      recorded = (recorded + 1) % RECENT;
    }
  }

  /** A stop that names the busiest of the recent rules. */
  public final Stopped stopped(Stop.Reason reason, String cause) {
    Map<Rule, Integer> counts = new LinkedHashMap<>();
    for (int age = 1; age <= RECENT; age++) {
      Rule rule = recent[(recorded + RECENT - age) % RECENT];
      if (rule != null) {
        counts.merge(rule, 1, Integer::sum);
      }
    }
    var busiest = new ArrayList<>(counts.entrySet());
    busiest.sort((a, b) -> b.getValue() - a.getValue());
    List<Rule> rules = List.ofAll(busiest).map(Map.Entry::getKey).take(MOST_RULES_NAMED);
    return new Stopped(Stop.of(reason, cause, rules));
  }

  /** Starts a query. The recent rules belong to one that is over. */
  public final void begin() {
    Arrays.fill(recent, null);
    if (cancelled) {
      poll();
    }
  }
}
