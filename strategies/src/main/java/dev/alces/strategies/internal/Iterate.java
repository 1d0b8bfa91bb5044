package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;

/** {@code iterate*(S) = dk(id, iterate+(S))}, and {@code iterate+(S) = S ; iterate*(S)}. */
final class Iterate extends Operator {
  private final boolean atLeastOnce;

  Iterate(String name, boolean atLeastOnce) {
    super(name, 1, Rank.PRESERVING);
    this.atLeastOnce = atLeastOnce;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    if (atLeastOnce) {
      plus(search, argument(strategy, 0), subject);
    } else {
      star(search, argument(strategy, 0), subject);
    }
  }

  private static void star(Search search, Term step, Term subject) {
    search.offer(
        new Choice() {
          @Override
          protected void retry(Search resumed) {
            plus(resumed, step, subject);
          }
        });
    search.succeed(subject);
  }

  private static void plus(Search search, Term step, Term subject) {
    long steps = search.machine.steps();
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            resumed.endRound(steps);
            star(resumed, step, result);
          }
        });
    search.call(step, subject);
  }
}
