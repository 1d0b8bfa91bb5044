package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.search.Trail;
import dev.alces.kernel.internal.search.Whereabouts;
import dev.alces.kernel.internal.term.TermOrder;
import org.jspecify.annotations.Nullable;

/**
 * {@code outermost(S) = repeat*(one(anywhere(S)))}, as one walk in preorder. After a step it climbs
 * only to the highest node whose {@link Reach} the step lies in, and it never enters again a
 * subterm that has no redex.
 */
final class Outermost extends Operator {
  /** So many levels are climbed before it pays to look at the rules. */
  private static final int FREE_CLIMBS = 100;

  Outermost(String name, int arity) {
    super(name, arity, Rank.AT_ANY_SORT);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    new Reduction(strategy).visit(search, subject);
  }

  /** A node that is no redex, and whose arguments before the current one have none. */
  private static final class Frame {
    final @Nullable Frame parent;
    final Application node;
    final long depth;

    /** A step at a greater depth than this leaves this node, and all above it, as they are. */
    final long horizon;

    int index = -1;

    /** Null until one has changed. */
    Term @Nullable [] arguments;

    /** Whether a step has been taken below. */
    boolean worked;

    private @Nullable Whereabouts outside;
    private long stepsOutside;

    Frame(@Nullable Frame parent, Application node, int reach) {
      this.parent = parent;
      this.node = node;
      this.depth = parent == null ? 0 : parent.depth + 1;
      this.horizon = Math.max(parent == null ? 0 : parent.horizon, depth + reach);
    }

    Term enterNext(Search search, long steps) {
      outside = search.whereabouts;
      stepsOutside = steps;
      search.whereabouts = outside.after(Trail.Kind.ENTER, node, ++index);
      return node.argument(index);
    }

    /** A visit that took no step leaves no trail. */
    void leave(Search search, long steps, Term result) {
      worked |= steps != stepsOutside;
      search.whereabouts =
          steps == stepsOutside && outside != null
              ? outside
              : search.whereabouts.after(Trail.Kind.LEAVE, node, index);
      if (arguments == null && !TermOrder.same(node.argument(index), result)) {
        arguments = Arguments.of(node);
      }
      if (arguments != null) {
        arguments[index] = result;
      }
    }

    /** Next, hands the normal form of the node with its new arguments to the continuation. */
    void rebuild(Search search) {
      if (worked) {
        search.whereabouts = search.whereabouts.after(Trail.Kind.REBUILD, node, 0);
      }
      if (arguments == null) {
        search.succeed(node);
      } else {
        search.normalize(node.head().apply(arguments));
      }
    }
  }

  /** It commits to each step, so no choice ever comes back to its frames. */
  private static final class Reduction {
    private final Term steps;
    private final NormalForms normal = new NormalForms();
    private @Nullable Frame top;
    private @Nullable Reach reach;
    private long taken;
    private int climbs;

    Reduction(Term steps) {
      this.steps = steps;
    }

    void visit(Search search, Term term) {
      if (normal.contains(term)) {
        goOn(search, term);
      } else {
        attempt(search, term);
      }
    }

    private void attempt(Search search, Term term) {
      search.offer(new Attempt(term));
      search.fail();
    }

    /** Goes on in preorder from a subterm that has no redex. */
    private void goOn(Search search, Term done) {
      Frame frame = top;
      if (frame == null) {
        search.succeed(done);
        return;
      }
      frame.leave(search, taken, done);
      while (frame.index + 1 < frame.node.arity()) {
        Term next = frame.enterNext(search, taken);
        if (!normal.contains(next)) {
          attempt(search, next);
          return;
        }
        frame.leave(search, taken, next);
      }
      top = frame.parent;
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term rebuilt) {
              normal.add(rebuilt);
              goOn(resumed, rebuilt);
            }
          });
      frame.rebuild(search);
    }

    /** Goes up from a term in which something has changed at this depth of the whole. */
    private void climb(Search search, Term term, long changed) {
      Frame frame = top;
      if (frame == null || frame.horizon < changed) {
        visit(search, term);
        return;
      }
      if (reach == null && ++climbs > FREE_CLIMBS) {
        reach = new Reach(search, steps);
      }
      top = frame.parent;
      frame.leave(search, taken, term);
      // The equations may turn a node into any other.
      long highest = search.book.mayRewrite(frame.node) ? frame.depth : changed;
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term rebuilt) {
              climb(resumed, rebuilt, highest);
            }
          });
      frame.rebuild(search);
    }

    /** Tries each step at the root of a term, and then enters it. */
    private final class Attempt extends Choice {
      private final Term term;
      private int next;

      Attempt(Term term) {
        this.term = term;
      }

      @Override
      protected void retry(Search search) {
        while (next < arityOf(steps) && !Domain.takes(search, argument(steps, next), term)) {
          next++;
        }
        if (next < arityOf(steps)) {
          step(search, argument(steps, next++));
        } else if (term instanceof Application node && node.arity() > 0) {
          var frame = new Frame(top, node, reach == null ? Reach.UNBOUNDED : reach.of(node));
          top = frame;
          visit(search, frame.enterNext(search, taken));
        } else {
          goOn(search, term);
        }
      }

      private void step(Search search, Term step) {
        Choice mark = search.mark();
        long before = search.machine.steps();
        search.offer(this);
        search.push(
            new Continuation() {
              @Override
              protected void resume(Search resumed, Term reduct) {
                resumed.cut(mark);
                resumed.endRound(before);
                taken++;
                climb(resumed, reduct, top == null ? 0 : top.depth + 1);
              }
            });
        search.call(step, term);
      }
    }
  }
}
