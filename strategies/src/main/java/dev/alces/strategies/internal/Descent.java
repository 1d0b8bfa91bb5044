package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;

/** {@code child(S)} and {@code children(S)}. They go on into an argument that S does not take. */
final class Descent extends Operator {
  private final boolean all;

  Descent(String name, boolean all) {
    super(name, 1, Rank.AT_ANY_SORT);
    this.all = all;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    Term inner = argument(strategy, 0);
    var arguments =
        new Arguments() {
          @Override
          void rewrite(Search current, int index, Term argument) {
            current.call(Domain.takes(current, inner, argument) ? inner : strategy, argument);
          }
        };
    if (all) {
      arguments.all(search, subject, false);
    } else {
      arguments.one(search, subject);
    }
  }
}
