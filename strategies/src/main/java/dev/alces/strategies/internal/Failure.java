package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;

/** {@code [fail](t)} is empty. */
final class Failure extends Operator {
  Failure() {
    super("fail", 0, Rank.LIKE_ARGUMENTS);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    search.fail();
  }
}
