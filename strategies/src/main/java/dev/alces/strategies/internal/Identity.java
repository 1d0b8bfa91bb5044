package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;

/** {@code [id](t) = t}. */
final class Identity extends Operator {
  Identity() {
    super("id", 0, Rank.PRESERVING);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    search.succeed(subject);
  }
}
