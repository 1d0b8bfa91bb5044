package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Search;

/**
 * The paper's table of selectors: from every strategy or from the first that has a result, take
 * every result or the first.
 */
final class Selection extends Operator {
  private final boolean firstStrategy;
  private final boolean firstResult;

  Selection(String name, boolean firstStrategy, boolean firstResult) {
    super(name, VARIADIC, Rank.LIKE_ARGUMENTS);
    this.firstStrategy = firstStrategy;
    this.firstResult = firstResult;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    if (arityOf(strategy) == 0) {
      search.fail();
    } else {
      select(search, strategy, 0, subject);
    }
  }

  private void select(Search search, Term strategy, int index, Term subject) {
    if (index + 1 < arityOf(strategy)) {
      var others =
          new Choice() {
            @Override
            protected void retry(Search resumed) {
              select(resumed, strategy, index + 1, subject);
            }
          };
      search.offer(others);
      if (firstStrategy) {
        Commit.against(search, others);
      }
    }
    if (firstResult) {
      Commit.toFirstResult(search);
    }
    search.call(argument(strategy, index), subject);
  }
}
