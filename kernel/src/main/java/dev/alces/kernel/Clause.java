package dev.alces.kernel;

import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/**
 * A side condition of a rule. Clauses run in order after the left side has matched, and a failure
 * goes back to the last one that has another solution.
 */
public sealed interface Clause {
  /** Holds if the two terms have the same normal form. */
  record Equal(Term left, Term right) implements Clause {}

  /** Holds if the two terms have different normal forms. */
  record Unequal(Term left, Term right) implements Clause {}

  /**
   * Matches the pattern against the normal form of the term, or against each result if the term is
   * an {@linkplain StrategyTerms#application application}. It binds the pattern's new variables;
   * those that are bound already test equality.
   */
  record Where(Term pattern, Term term) implements Clause {}

  /** The solutions of each branch in turn. It binds the variables that all its branches bind. */
  record Choose(List<List<Clause>> branches) implements Clause {}

  /** The terms that the clause evaluates, in order. */
  default List<Term> terms() {
    if (this instanceof Equal equal) {
      return List.of(equal.left(), equal.right());
    }
    if (this instanceof Unequal unequal) {
      return List.of(unequal.left(), unequal.right());
    }
    return this instanceof Choose choose
        ? choose.branches().flatMap(branch -> branch.flatMap(Clause::terms))
        : List.of(((Where) this).term());
  }

  /** The same clause with its patterns and the terms that it evaluates replaced. */
  default Clause map(UnaryOperator<Term> patterns, UnaryOperator<Term> terms) {
    if (this instanceof Equal equal) {
      return new Equal(terms.apply(equal.left()), terms.apply(equal.right()));
    }
    if (this instanceof Unequal unequal) {
      return new Unequal(terms.apply(unequal.left()), terms.apply(unequal.right()));
    }
    if (this instanceof Where where) {
      return new Where(patterns.apply(where.pattern()), terms.apply(where.term()));
    }
    return new Choose(
        ((Choose) this)
            .branches()
            .map(branch -> branch.map(clause -> clause.map(patterns, terms))));
  }
}
