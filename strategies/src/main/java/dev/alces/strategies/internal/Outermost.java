package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;

/**
 * {@code outermost(S) = repeat*(one(anywhere(S)))}, without entering again a subterm that has no
 * redex. A step may make a redex of any node above it, so each round starts at the root.
 */
final class Outermost extends Operator {
  Outermost(String name, int arity) {
    super(name, arity, Rank.AT_ANY_SORT);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    new Reduction(strategy).round(search, subject);
  }

  private static final class Reduction extends Arguments {
    private final Term steps;
    private final NormalForms normal = new NormalForms();

    Reduction(Term steps) {
      this.steps = steps;
    }

    void round(Search search, Term term) {
      Choice mark = search.mark();
      long before = search.machine.steps();
      search.offer(new Repeat.Yield(term));
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term reduct) {
              resumed.cut(mark);
              resumed.endRound(before);
              round(resumed, reduct);
            }
          });
      rewrite(search, 0, term);
    }

    /** The term after a step at each of its redexes, in preorder. */
    @Override
    void rewrite(Search search, int index, Term term) {
      if (!normal.contains(term)) {
        search.offer(new Attempt(term));
      }
      search.fail();
    }

    /**
     * Tries each step at the root of a term, then its arguments, and then knows it to be normal.
     */
    private final class Attempt extends Choice {
      private final Term term;
      private int next;

      Attempt(Term term) {
        this.term = term;
      }

      @Override
      protected void retry(Search search) {
        int count = arityOf(steps);
        while (next < count && !Domain.takes(search, argument(steps, next), term)) {
          next++;
        }
        if (next > count) {
          normal.add(term);
          search.fail();
          return;
        }
        search.offer(this);
        if (next < count) {
          search.call(argument(steps, next), term);
        } else {
          one(search, term);
        }
        next++;
      }
    }
  }
}
