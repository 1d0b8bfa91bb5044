package dev.alces.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;

/** The limits of a run and the way it evaluates. Immutable; by default there are no limits. */
public final class RunOptions {
  /** The order in which equations apply. */
  public enum Evaluation {
    /** Outermost first, with sharing: only what the result needs. */
    LAZY,
    /** Arguments first, from left to right. */
    INNERMOST
  }

  /** The form of the evaluator. All give the same results. */
  public enum Engine {
    /** The automaton at first, and compiled code once the run has proved long. */
    AUTOMATIC,
    /** The table-driven automaton, which starts at once. */
    AUTOMATON,
    /** JVM bytecode from the first step. */
    COMPILED
  }

  /** Which equal subterms are one node, and so are reduced once. */
  public enum Sharing {
    /** Those that a rule repeats, and the rules' ground terms. */
    RULES,
    /**
     * Also every new node that equals a recent one. This runs on the automaton, whatever the
     * engine.
     */
    HASHED
  }

  private static final int LEAST_STACK = 24 * 1024;
  private static final RunOptions DEFAULTS = new RunOptions(new Values());

  /** Changed only between its copying and its wrapping, so the final field publishes it safely. */
  private static final class Values {
    Option<Long> maxSteps = Option.none();
    Option<Duration> timeout = Option.none();
    Evaluation evaluation = Evaluation.LAZY;
    Engine engine = Engine.AUTOMATIC;
    Sharing sharing = Sharing.RULES;
    List<Symbol> memo = List.empty();
    Option<Observer> observer = Option.none();
    int stackBytes = LEAST_STACK;
    int jobs = 1;

    Values copy() {
      var copy = new Values();
      copy.maxSteps = maxSteps;
      copy.timeout = timeout;
      copy.evaluation = evaluation;
      copy.engine = engine;
      copy.sharing = sharing;
      copy.memo = memo;
      copy.observer = observer;
      copy.stackBytes = stackBytes;
      copy.jobs = jobs;
      return copy;
    }
  }

  private final Values values;

  private RunOptions(Values values) {
    this.values = values;
  }

  public static RunOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Limits the {@linkplain Statistics#steps steps} of the whole run. Under a step limit nothing is
   * reduced speculatively, so a result takes the same number of steps on every engine.
   */
  public RunOptions withMaxSteps(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("negative step limit: " + steps);
    }
    Values changed = values.copy();
    changed.maxSteps = Option.some(steps);
    return new RunOptions(changed);
  }

  /** Limits the time from the start of the run. */
  public RunOptions withTimeout(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("negative time limit: " + time);
    }
    Values changed = values.copy();
    changed.timeout = Option.some(time);
    return new RunOptions(changed);
  }

  public RunOptions withEvaluation(Evaluation order) {
    Values changed = values.copy();
    changed.evaluation = order;
    return new RunOptions(changed);
  }

  public RunOptions withEngine(Engine form) {
    Values changed = values.copy();
    changed.engine = form;
    return new RunOptions(changed);
  }

  public RunOptions withSharing(Sharing nodes) {
    Values changed = values.copy();
    changed.sharing = nodes;
    return new RunOptions(changed);
  }

  /**
   * Remembers the results of these symbols by the values of their arguments, which are therefore
   * normalised first. The table keeps what was used lately, within a share of the heap. A symbol
   * that has no equations, or that reaches an effect, is not affected.
   */
  public RunOptions withMemo(Iterable<Symbol> symbols) {
    Values changed = values.copy();
    changed.memo = List.ofAll(symbols).distinct().sorted();
    return new RunOptions(changed);
  }

  /**
   * Lets the run use this much of its thread's stack, which makes deep recursion faster. What does
   * not fit moves to the heap. The default, 24 KB, is also the least, and suits any thread.
   */
  public RunOptions withStackBytes(int bytes) {
    Values changed = values.copy();
    changed.stackBytes = Math.max(LEAST_STACK, bytes);
    return new RunOptions(changed);
  }

  /**
   * Lets the run use so many threads, its own included, for {@link Run#normalizeAll} and for the
   * frontier of the strategy {@code reachable}. The results and their order stay the same. Steps
   * may be more, since each thread reduces the rules' ground terms and fills memo tables for
   * itself, and a search looks ahead. A {@link Builtin} may be called on any of the threads, also
   * for a term that the search then does not need. See {@link Run#jobs} for the runs that keep to
   * one.
   *
   * @throws IllegalArgumentException if the number is less than 1
   */
  public RunOptions withJobs(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("a run needs at least one job, not " + threads);
    }
    Values changed = values.copy();
    changed.jobs = threads;
    return new RunOptions(changed);
  }

  /** Has each step reported to the observer. A run without one pays nothing for the possibility. */
  public RunOptions withObserver(Observer watching) {
    Values changed = values.copy();
    changed.observer = Option.some(watching);
    return new RunOptions(changed);
  }

  public Option<Observer> observer() {
    return values.observer;
  }

  public Option<Long> maxSteps() {
    return values.maxSteps;
  }

  public Option<Duration> timeout() {
    return values.timeout;
  }

  public Evaluation evaluation() {
    return values.evaluation;
  }

  public Engine engine() {
    return values.engine;
  }

  public Sharing sharing() {
    return values.sharing;
  }

  public List<Symbol> memo() {
    return values.memo;
  }

  public int jobs() {
    return values.jobs;
  }

  public int stackBytes() {
    return values.stackBytes;
  }
}
