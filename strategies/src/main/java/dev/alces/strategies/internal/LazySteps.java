package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Oracle;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import io.vavr.collection.List;

/** The default strategy as single, named steps, so that a proof can be made of it. */
final class LazySteps extends Continuation {
  private LazySteps() {}

  static void run(Search search, Term subject) {
    search.push(new LazySteps());
    search.succeed(subject);
  }

  @Override
  protected void resume(Search search, Term term) {
    Oracle.Redex redex = search.book.firstStep(term);
    if (redex == null) {
      search.succeed(term);
      return;
    }
    search.push(new LazySteps());
    Commit.toFirstResult(search);
    descend(search, term, redex.position, search.book.labelOf(redex.rule));
  }

  private static void descend(Search search, Term term, List<Integer> position, Term step) {
    if (position.isEmpty()) {
      search.call(step, term);
      return;
    }
    new Arguments() {
      @Override
      void rewrite(Search current, int index, Term argument) {
        current.push(
            new Continuation() {
              @Override
              protected void resume(Search resumed, Term entered) {
                descend(resumed, entered, position.tail(), step);
              }
            });
        current.succeed(argument);
      }
    }.at(search, (Application) term, position.head() - 1);
  }
}
