package dev.alces.kernel;

import io.vavr.collection.List;

/** A side condition of a rule. Clauses run in order, after the left side has matched. */
public sealed interface Clause {
  /** The terms that the clause evaluates, in order. */
  default List<Term> terms() {
    if (this instanceof Equal equal) {
      return List.of(equal.left(), equal.right());
    }
    return this instanceof Unequal unequal
        ? List.of(unequal.left(), unequal.right())
        : List.of(((Where) this).term());
  }

  /** Holds if the two terms have the same normal form. */
  record Equal(Term left, Term right) implements Clause {}

  /** Holds if the two terms have different normal forms. */
  record Unequal(Term left, Term right) implements Clause {}

  /**
   * Matches the pattern against the normal form of the term, and binds its new variables. Variables
   * that are bound already test equality.
   */
  record Where(Term pattern, Term term) implements Clause {}
}
