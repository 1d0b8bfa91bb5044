package dev.alces.kernel.internal.search;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.sorts.Scheme;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Functor;

/**
 * The head of a strategy term, which is also its meaning. So a strategy runs on any program, and
 * nothing has to be registered.
 */
public abstract class Combinator extends Atom implements Scheme.Polymorphic {
  protected Combinator(String name) {
    super(Reserved.BUILT_IN + name, Functor.FREE_ATOM);
  }

  /** Tells the search what to do next. Both terms are normal, and the strategy has this head. */
  public abstract void apply(Search search, Term strategy, Term subject);
}
