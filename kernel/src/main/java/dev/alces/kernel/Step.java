package dev.alces.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** One application of a rule, as an {@link Observer} sees it. */
public final class Step {
  /** Stands for a part of a term that is left out, or that is being reduced at this moment. */
  public static final Symbol OMITTED = Symbol.of("...");

  private final Rule rule;
  private final Supplier<Option<List<Integer>>> position;
  private final Term redex;
  private final Term result;

  private Step(Rule rule, Supplier<Option<List<Integer>>> position, Term redex, Term result) {
    this.rule = rule;
    this.position = position;
    this.redex = redex;
    this.result = result;
  }

  /** A step whose position is worked out only if it is asked for. */
  public static Step of(
      Rule rule, Supplier<Option<List<Integer>>> position, Term redex, Term result) {
    return new Step(rule, position, redex, result);
  }

  /**
   * The rule. For a predefined equation, its right side is the name of the {@link EquationClass}.
   */
  public Rule rule() {
    return rule;
  }

  /**
   * The arguments, counted from 1, that lead from the root of the query to the redex. A shared
   * redex has the position at which it was first needed. There is none within a clause, nor for the
   * equations that follow a labelled rule.
   */
  public Option<List<Integer>> position() {
    return position.get();
  }

  /**
   * The term that was rewritten, as far as it had been reduced, and within the observer's detail.
   */
  public Term redex() {
    return redex;
  }

  /** What it was rewritten to, likewise. */
  public Term result() {
    return result;
  }

  @Override
  public String toString() {
    return redex + " => " + result;
  }
}
