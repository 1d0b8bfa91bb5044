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

  /** {@code try(S) = first(S, id)}. */
  public static Strategy attempt(Strategy s) {
    return Strategy.of(Vocabulary.TRY, s);
  }

  /** The paper's {@code repeat(S) = first(S ; repeat(S), id)}, which runs as {@code repeat*}. */
  public static Strategy repeat(Strategy s) {
    return Strategy.of(Vocabulary.REPEAT, s);
  }

  /** The paper's {@code iterate(S) = dk(S ; iterate(S), id)}, which gives the subject last. */
  public static Strategy iterate(Strategy s) {
    return Strategy.of(Vocabulary.ITERATE, s);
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

  /** The subject and every term that steps of S lead to, once each, breadth first. */
  public static Strategy reachable(Strategy s) {
    return Strategy.of(Vocabulary.REACHABLE, s);
  }
}
