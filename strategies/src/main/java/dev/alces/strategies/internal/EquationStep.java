package dev.alces.strategies.internal;

import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;

/**
 * {@code rules} and {@code lazy}: the first result of a label that a stepwise program has. In any
 * other program the subject is normal, so there is no step to take, and it is its own normal form.
 */
final class EquationStep extends Operator {
  final Term label;
  final boolean total;

  EquationStep(String name, String label, boolean total) {
    super(name, 0, Rank.PRESERVING);
    this.label = StrategyTerms.label(label);
    this.total = total;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    if (total && search.whereabouts.trail() != null) {
      LazySteps.run(search, subject);
      return;
    }
    var mark = search.mark();
    if (total) {
      search.offer(new Repeat.Yield(subject));
    }
    Commit.toFirstResult(search, mark);
    search.call((Term) search.machine.load(label), subject);
  }
}
