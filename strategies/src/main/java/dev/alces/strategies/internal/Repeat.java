package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;

/**
 * {@code repeat*(S) = if S then repeat*(S) orelse id}. It commits as soon as S has a result, so a
 * deterministic step leaves nothing behind.
 */
final class Repeat extends Operator {
  private final boolean atLeastOnce;

  Repeat(String name, boolean atLeastOnce) {
    super(name, 1, Rank.PRESERVING);
    this.atLeastOnce = atLeastOnce;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    round(search, argument(strategy, 0), subject, !atLeastOnce);
  }

  private static void round(Search search, Term step, Term subject, boolean mayEnd) {
    long steps = search.machine.steps();
    var end = new Yield(subject);
    if (mayEnd) {
      search.offer(end);
    }
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            resumed.withdraw(end);
            resumed.endRound(steps);
            round(resumed, step, result, true);
          }
        });
    search.call(step, subject);
  }

  /** Gives a term as a result. */
  static final class Yield extends Choice {
    private final Term result;

    Yield(Term result) {
      this.result = result;
    }

    @Override
    protected void retry(Search search) {
      search.succeed(result);
    }
  }
}
