package dev.alces.strategies;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.strategies.internal.Vocabulary;

/**
 * A result, and the paper's proof term for it: a primal strategy, made of labels, congruences and
 * {@code ;}, that gives the result again from the same subject. Where a label has several results,
 * as under AC matching, the result is among those of the proof.
 *
 * <pre>{@code
 * Program stepwise = peano.stepwise().buildOrThrow();
 * Proof proof = Proof.of(Proof.recording(lazy()).results(stepwise, sum).head());
 * proof.strategy();   // plus_2 ; s(plus_1)
 * }</pre>
 *
 * <p>In a {@linkplain dev.alces.kernel.Program#stepwise stepwise} program an equation is named by
 * its symbol and its number among that symbol's equations, and a predefined one by its class. A
 * proof shares nothing, so it can be exponentially longer than the lazy evaluation that it stands
 * for.
 */
public final class Proof {
  private final Term result;
  private final Strategy strategy;

  private Proof(Term result, Strategy strategy) {
    this.result = result;
    this.strategy = strategy;
  }

  /** The term that was reached. */
  public Term result() {
    return result;
  }

  /** The primal strategy that leads from the subject to the result. */
  public Strategy strategy() {
    return strategy;
  }

  /** A strategy with one result for each result of the given one, which {@link #of} takes apart. */
  public static Strategy recording(Strategy strategy) {
    return Strategy.of(Vocabulary.PROVE, strategy);
  }

  /**
   * The proof that a result of {@link #recording} holds.
   *
   * @throws IllegalArgumentException if the term is no such result
   */
  public static Proof of(Term recorded) {
    if (recorded instanceof Application pair
        && pair.arity() == 2
        && pair.head().equals(Vocabulary.PROVED)) {
      return new Proof(pair.argument(0), Strategy.of(pair.argument(1)));
    }
    throw new IllegalArgumentException("not a result of Proof.recording");
  }

  @Override
  public String toString() {
    return result + " by " + strategy;
  }
}
