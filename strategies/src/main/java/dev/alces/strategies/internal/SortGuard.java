package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;

/** A strategy at its own sort, and {@code id} or {@code fail} at any other. */
final class SortGuard extends Operator {
  private final boolean skips;

  SortGuard(String name, boolean skips) {
    super(name, 1, Rank.AT_ANY_SORT);
    this.skips = skips;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    if (Domain.takes(search, argument(strategy, 0), subject)) {
      search.call(argument(strategy, 0), subject);
    } else if (skips) {
      search.succeed(subject);
    } else {
      search.fail();
    }
  }
}
