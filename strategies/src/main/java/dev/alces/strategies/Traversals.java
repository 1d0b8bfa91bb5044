package dev.alces.strategies;

import dev.alces.strategies.internal.Vocabulary;

/**
 * Strategies that go inside a term, whatever its symbols. Each applies at any sort, and passes
 * through a subterm whose sort its argument does not take.
 */
public final class Traversals {
  private Traversals() {}

  /** The term with one argument replaced by a result of S on it: all such, from left to right. */
  public static Strategy child(Strategy s) {
    return Strategy.of(Vocabulary.CHILD, s);
  }

  /** The term with every argument replaced by a result of S on it, as in a congruence. */
  public static Strategy children(Strategy s) {
    return Strategy.of(Vocabulary.CHILDREN, s);
  }

  /** {@code anywhere(S) = dk(S, child(anywhere(S)))}: S at one position; all such, in preorder. */
  public static Strategy anywhere(Strategy s) {
    return Strategy.of(Vocabulary.ANYWHERE, s);
  }

  /** {@code topdown(S) = S ; children(topdown(S))}. */
  public static Strategy topdown(Strategy s) {
    return Strategy.of(Vocabulary.TOPDOWN, s);
  }

  /** {@code bottomup(S) = children(bottomup(S)) ; S}. */
  public static Strategy bottomup(Strategy s) {
    return Strategy.of(Vocabulary.BOTTOMUP, s);
  }

  /**
   * One normal form: the first result of S at the leftmost innermost redex, while there is one. The
   * equations see a node once all its arguments are done.
   */
  public static Strategy innermost(Strategy s) {
    return Strategy.of(Vocabulary.INNERMOST, s);
  }

  /** One normal form: the first result of S at the leftmost outermost redex, while there is one. */
  public static Strategy outermost(Strategy s) {
    return Strategy.of(Vocabulary.OUTERMOST, s);
  }

  /**
   * One result: rewrites with the first result of a step for as long as one applies anywhere,
   * trying a node before its arguments. The steps may be for different sorts.
   */
  public static Strategy normalize(Strategy... steps) {
    return Strategy.of(Vocabulary.NORMALIZE, steps);
  }
}
