package dev.alces.testing;

import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.laws.Law;
import dev.alces.strategies.laws.Verdict;
import dev.alces.testing.internal.Evidence;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Asserts a {@link Law} on one subject. A refuted case throws an {@code AssertionError} with each
 * side's results. Within a jqwik property, undecided and vacuous cases are counted for each
 * assertion, and the property fails at its end if they leave {@linkplain
 * dev.alces.strategies.laws.Tally#doubt doubt}. Anywhere else such a case fails at once.
 */
public final class StrategyAssert {
  /** An assertion that still lacks its subject. */
  public static final class Start {
    private final LawKit kit;
    private final Strategy strategy;

    Start(LawKit kit, Strategy strategy) {
      this.kit = kit;
      this.strategy = strategy;
    }

    /** Gives the term to which the strategy is applied. */
    public StrategyAssert on(Term subject) {
      return new StrategyAssert(kit, strategy, subject);
    }
  }

  private final LawKit kit;
  private final Strategy strategy;
  private final Term subject;

  private StrategyAssert(LawKit kit, Strategy strategy, Term subject) {
    this.kit = kit;
    this.strategy = strategy;
    this.subject = subject;
  }

  /** The same results, as sets. */
  public void agreesWith(Strategy other) {
    holds(Law.sameSet(strategy, other));
  }

  /** The same results, in the same order and with the same repeats. */
  public void agreesInOrderWith(Strategy other) {
    holds(Law.sameSequence(strategy, other));
  }

  /** Every result is one of the other's. */
  public void refines(Strategy general) {
    holds(Law.refines(strategy, general));
  }

  /** No two different results. */
  public void isDeterministic() {
    holds(Law.deterministic(strategy));
  }

  /** {@code S ; S} has the results of S, as sets. */
  public void isIdempotent() {
    holds(Law.idempotent(strategy));
  }

  /** The relation holds between the subject and each result. */
  public void keeps(String name, BiPredicate<Term, Term> relation) {
    holds(Law.keeps(strategy, name, relation));
  }

  /** The measure of each result equals that of the subject. */
  public void keeps(String name, Function<Term, ?> measure) {
    keeps(name, (before, after) -> measure.apply(before).equals(measure.apply(after)));
  }

  /** No result. */
  public void fails() {
    holds(Law.fails(strategy));
  }

  private void holds(Law law) {
    Verdict verdict =
        law.check(kit.program, subject, kit.budget)
            .getOrElseThrow(fault -> new AssertionError(law.toString(kit.printer) + "\n" + fault));
    if (verdict.kind() == Verdict.Kind.REFUTED) {
      throw new AssertionError(verdict.toString(kit.printer));
    }
    Evidence.record(verdict, kit.printer);
  }
}
