package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Search;

/**
 * {@code [if S then S1 orelse S2](t) = [S ; S1](t)} if S has a result, and else {@code [S2](t)}.
 */
final class IfSucceeds extends Operator {
  IfSucceeds() {
    super("if-orelse", 3, Rank.PRESERVING);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    var otherwise =
        new Choice() {
          @Override
          protected void retry(Search resumed) {
            resumed.call(argument(strategy, 2), subject);
          }
        };
    search.offer(otherwise);
    search.push(new Sequence.Then(argument(strategy, 1)));
    Commit.against(search, otherwise);
    search.call(argument(strategy, 0), subject);
  }
}
