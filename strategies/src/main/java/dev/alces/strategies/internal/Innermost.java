package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.term.TermOrder;

/**
 * {@code innermost(S) = children(innermost(S)) ; if one(S) then innermost(S) orelse id}, from left
 * to right, and without entering again what a step has only moved.
 */
final class Innermost extends Operator {
  Innermost() {
    super("innermost", 1, Rank.AT_ANY_SORT);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    new Reduction(argument(strategy, 0)).rewrite(search, 0, subject);
  }

  private static final class Reduction extends Arguments {
    private final Term step;
    private final NormalForms normal = new NormalForms();

    Reduction(Term step) {
      this.step = step;
    }

    @Override
    void rewrite(Search search, int index, Term term) {
      if (!normal.contains(term)) {
        search.push(
            new Continuation() {
              @Override
              protected void resume(Search resumed, Term entered) {
                enter(resumed, entered);
              }
            });
      }
      search.succeed(term);
    }

    /** The equations may turn a rebuilt term into any other, so it is entered again. */
    private void enter(Search search, Term term) {
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term rebuilt) {
              if (TermOrder.same(term, rebuilt)) {
                stepAtRoot(resumed, term);
              } else {
                rewrite(resumed, 0, rebuilt);
              }
            }
          });
      all(search, term, true);
    }

    private void stepAtRoot(Search search, Term term) {
      Choice mark = search.mark();
      long steps = search.machine.steps();
      search.offer(
          new Choice() {
            @Override
            protected void retry(Search resumed) {
              normal.add(term);
              resumed.succeed(term);
            }
          });
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term reduct) {
              resumed.cut(mark);
              resumed.endRound(steps);
              rewrite(resumed, 0, reduct);
            }
          });
      if (Domain.takes(search, step, term)) {
        search.call(step, term);
      } else {
        search.fail();
      }
    }
  }
}
