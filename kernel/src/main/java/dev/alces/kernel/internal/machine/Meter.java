package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import io.vavr.collection.List;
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
  /**
   * The bit of a depth that marks a speculation. Frame sizes are multiples of 4, so it is
   * inherited.
   */
  public static final int SPECULATING = 1;

  /** The bit that marks a speculation on the {@linkplain #budget adaptive budget}. */
  public static final int ON_BUDGET = 2;

  private static final int LEAST_BUDGET = 64;
  private static final int MOST_BUDGET = 1 << 17;

  /** It is longer than any budget, so that only a budget ends a speculation. */
  private static final int SLICE = 1 << 18;

  /** How many of the last steps, or samples of steps, are remembered for a {@link Stop}. */
  private static final int RECENT = 64;

  private static final int MOST_RULES_NAMED = 5;

  private final long maxSteps;
  private final @Nullable Duration timeout;
  private final long start = System.nanoTime();
  private final @Nullable Rule[] recent = new Rule[RECENT];
  private int recorded;

  /** Which query the recent rules belong to. A borrower's are those of its lender. */
  private long query;

  /**
   * The steps that a call which may not be needed is allowed. It shrinks when a speculation is cut
   * short, and grows faster when what one left over is needed after all. So a program that uses all
   * that it builds soon runs as an eager one, and one that does not stays lazy.
   */
  private int budget = LEAST_BUDGET;

  /**
   * Speculations that finish say nothing, so the budget starts afresh whenever the steps double.
   */
  private long budgetExpires = SLICE;

  private int chores;
  private volatile boolean cancelled;

  /** The meter whose limits this one is working under, if any. */
  private @Nullable Meter lender;

  private @Nullable Runnable supervisor;

  /** The steps left in this slice. It is negative once the run has halted. */
  int fuel = -1;

  /** Invariant, outside speculation: steps = issued - fuel. */
  private long issued = -1;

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

  /** Has each {@link #poll} call a further check, which may throw; or none, if it is null. */
  public final void supervise(@Nullable Runnable check) {
    supervisor = check;
  }

  /** Counts steps that another thread has taken for this run, which has no step limit. */
  public final void credit(long steps) {
    issued += steps;
  }

  /**
   * Counts one step outside the graph reducer.
   *
   * @throws Stopped if a limit is reached
   */
  public final void charge(@Nullable Rule rule) {
    record(rule);
    if (fuel <= 0) {
      refuel(true);
    }
    fuel--;
  }

  /** Notes a piece of work that is no step, so that a long run of such can be stopped too. */
  public final void chore() {
    if ((++chores & 0xFF) == 0) {
      poll();
    }
  }

  /** Pays for a step. If there is no stack or no budget for it, it halts and answers false. */
  public final boolean step(int depth, @Nullable Rule rule) {
    return (--fuel | depth) >= 0 || stepSlowly(depth, rule);
  }

  /** Pays for a step, on credit if need be. */
  public final void count(int depth) {
    if (--fuel < 0 && !stepSlowly(depth, null)) {
      fuel--;
    }
  }

  /** The rule at which a slice ends is a free sample of what compiled code is doing. */
  private boolean stepSlowly(int depth, @Nullable Rule rule) {
    if (++fuel < 0) {
      return false;
    }
    record(rule);
    if ((depth & SPECULATING) == 0 && depth >= 0 && !wantsHalt()) {
      refuel(true);
      fuel--;
      return true;
    }
    halt();
    return false;
  }

  /** Whether the next slice should start from an empty stack. */
  boolean wantsHalt() {
    return false;
  }

  /** Gives up the rest of the slice, or of the speculation, so that all callers suspend. */
  final void halt() {
    if (fuel >= 0) {
      issued -= fuel + 1L;
      fuel = -1;
    }
  }

  /**
   * Takes fuel for work that is no step, so that a budget bounds that too. Without enough, it
   * halts.
   */
  final boolean toll(int amount) {
    if (fuel < amount) {
      halt();
      return false;
    }
    fuel -= amount;
    issued -= amount;
    return true;
  }

  /** Starts a speculation of at most so many steps. The answer is for {@link #reclaim}. */
  public final int lend(int depth, int most) {
    if ((depth & SPECULATING) == 0 && fuel <= most && fuel >= 0) {
      refuel(false);
    }
    int withheld = Math.max(0, fuel - most);
    fuel -= withheld;
    return withheld;
  }

  public final void reclaim(int withheld) {
    fuel += withheld;
  }

  /** Starts a speculation on the adaptive budget. The answer is for {@link #reclaimBudget}. */
  public final int lendBudget(int depth) {
    return (depth & ON_BUDGET) != 0 ? 0 : lend(depth, budget);
  }

  public final void reclaimBudget(int withheld) {
    if (withheld != 0) {
      if (fuel < 0) {
        budget = Math.max(LEAST_BUDGET, budget >> 1);
      }
      fuel += withheld;
    }
  }

  /** Notes that the run needs what a speculation left over. */
  final void rewardSpeculation() {
    budget = Math.min(MOST_BUDGET, budget << 2);
  }

  /** Goes on counting from another meter, until {@link #repay}. */
  final void borrow(Meter other) {
    lender = other;
    if (query != other.query) {
      query = other.query;
      Arrays.fill(recent, null);
    }
    issued = other.steps() - 1;
    fuel = -1;
  }

  final boolean isLent() {
    return lender != null;
  }

  final void repay(Meter other) {
    long taken = steps() - other.steps();
    long fromFuel = Math.min(taken, other.fuel + 1L);
    other.fuel -= (int) fromFuel;
    other.issued += taken - fromFuel;
  }

  /** Starts the next slice, which may be empty unless a step is waiting for it. */
  final void refuel(boolean stepWaits) {
    long left = maxSteps - steps();
    if (left < 0 || (left == 0 && stepWaits)) {
      throw stepLimit();
    }
    poll();
    if (steps() > budgetExpires) {
      budgetExpires = 2 * steps();
      budget = LEAST_BUDGET;
    }
    // The last steps go one at a time, so that each is sampled. The others' slices vary in length,
    // or they would always end at the same rule of a loop.
    long slice = Math.min(sliceLength(), left <= RECENT ? Math.min(left, 1) : left - RECENT);
    issued = steps() + slice;
    fuel = (int) slice;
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
    if (supervisor != null) {
      supervisor.run();
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw stopped(Stops.cancelled());
    }
    if (timeout != null && elapsed().compareTo(timeout) >= 0) {
      throw stopped(Stops.time(timeout));
    }
  }

  final void record(@Nullable Rule rule) {
    if (rule != null) {
      recent[recorded] = rule;
      recorded = (recorded + 1) % RECENT;
    }
  }

  /** Forgets all but the last few steps, which would otherwise outweigh the samples to come. */
  final void startSampling() {
    for (int age = MOST_RULES_NAMED + 1; age <= RECENT; age++) {
      recent[(recorded + RECENT - age) % RECENT] = null;
    }
  }

  /** The stop, with the busiest of the recent rules. */
  public final Stopped stopped(Stop limit) {
    return stopped(limit.reason(), limit.cause());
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
    query++;
    Arrays.fill(recent, null);
    if (cancelled) {
      poll();
    }
  }
}
