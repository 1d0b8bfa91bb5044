package dev.alces.kernel;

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

  private static final int LEAST_STACK = 24 * 1024;

  private static final RunOptions DEFAULTS =
      new RunOptions(Option.none(), Option.none(), Evaluation.LAZY, Engine.AUTOMATIC, LEAST_STACK);

  private final Option<Long> maxSteps;
  private final Option<Duration> timeout;
  private final Evaluation evaluation;
  private final Engine engine;
  private final int stackBytes;

  private RunOptions(
      Option<Long> maxSteps,
      Option<Duration> timeout,
      Evaluation evaluation,
      Engine engine,
      int stackBytes) {
    this.stackBytes = stackBytes;
    this.maxSteps = maxSteps;
    this.timeout = timeout;
    this.evaluation = evaluation;
    this.engine = engine;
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
    return new RunOptions(Option.some(steps), timeout, evaluation, engine, stackBytes);
  }

  /** Limits the time from the start of the run. */
  public RunOptions withTimeout(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("negative time limit: " + time);
    }
    return new RunOptions(maxSteps, Option.some(time), evaluation, engine, stackBytes);
  }

  public RunOptions withEvaluation(Evaluation order) {
    return new RunOptions(maxSteps, timeout, order, engine, stackBytes);
  }

  public RunOptions withEngine(Engine form) {
    return new RunOptions(maxSteps, timeout, evaluation, form, stackBytes);
  }

  /**
   * Lets the run use this much of its thread's stack, which makes deep recursion faster. What does
   * not fit moves to the heap. The default, 24 KB, is also the least, and suits any thread.
   */
  public RunOptions withStackBytes(int bytes) {
    return new RunOptions(maxSteps, timeout, evaluation, engine, Math.max(LEAST_STACK, bytes));
  }

  public int stackBytes() {
    return stackBytes;
  }

  public Option<Long> maxSteps() {
    return maxSteps;
  }

  public Option<Duration> timeout() {
    return timeout;
  }

  public Evaluation evaluation() {
    return evaluation;
  }

  public Engine engine() {
    return engine;
  }
}
