package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.search.Trail;
import dev.alces.kernel.internal.term.TermOrder;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites one argument of a term, or all of them, and puts the term together again. A term none of
 * whose arguments changed stays the same node.
 */
abstract class Arguments {
  /** The arguments that have changed so far. Backtracking shares the tail. */
  private record Change(int index, Term argument, @Nullable Change earlier) {}

  /** Tells the search how to rewrite one argument. It must not come back here directly. */
  abstract void rewrite(Search search, int index, Term argument);

  /** Each result for each argument, from left to right. */
  final void one(Search search, Term subject) {
    if (Operator.arityOf(subject) == 0) {
      search.fail();
    } else {
      one(search, (Application) subject, 0);
    }
  }

  private void one(Search search, Application subject, int index) {
    if (index + 1 < subject.arity()) {
      search.offer(
          new Choice() {
            @Override
            protected void retry(Search resumed) {
              one(resumed, subject, index + 1);
            }
          });
    }
    at(search, subject, index);
  }

  /** Each result for one argument. */
  final void at(Search search, Application subject, int index) {
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            rebuild(resumed, subject, leave(resumed, subject, index, result, null));
          }
        });
    enter(search, subject, index);
  }

  private void enter(Search search, Application subject, int index) {
    search.whereabouts = search.whereabouts.after(Trail.Kind.ENTER, subject, index);
    rewrite(search, index, subject.argument(index));
  }

  /** Every combination of results. The argument that is rewritten first varies slowest. */
  final void all(Search search, Term subject, boolean leftToRight) {
    int arity = Operator.arityOf(subject);
    if (arity == 0) {
      search.succeed(subject);
    } else {
      all(search, (Application) subject, leftToRight ? 0 : arity - 1, leftToRight ? 1 : -1, null);
    }
  }

  private void all(
      Search search, Application subject, int index, int direction, @Nullable Change changes) {
    if (index < 0 || index == subject.arity()) {
      rebuild(search, subject, changes);
      return;
    }
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            all(
                resumed,
                subject,
                index + direction,
                direction,
                leave(resumed, subject, index, result, changes));
          }
        });
    enter(search, subject, index);
  }

  private static @Nullable Change leave(
      Search search, Application subject, int index, Term result, @Nullable Change earlier) {
    search.whereabouts = search.whereabouts.after(Trail.Kind.LEAVE, subject, index);
    return TermOrder.same(subject.argument(index), result)
        ? earlier
        : new Change(index, result, earlier);
  }

  /** A new array of the arguments. */
  static Term[] of(Application subject) {
    Term[] arguments = new Term[subject.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = subject.argument(i);
    }
    return arguments;
  }

  private static void rebuild(Search search, Application subject, @Nullable Change changes) {
    search.whereabouts = search.whereabouts.after(Trail.Kind.REBUILD, subject, 0);
    if (changes == null) {
      search.succeed(subject);
      return;
    }
    Term[] arguments = of(subject);
    for (Change change = changes; change != null; change = change.earlier()) {
      arguments[change.index()] = change.argument();
    }
    search.normalize(subject.head().apply(arguments));
  }
}
