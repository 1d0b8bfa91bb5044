package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import org.jspecify.annotations.Nullable;

/** The two ways to commit, once what is called next has given a result. */
final class Commit {
  private Commit() {}

  /** Keeps the first result only, by dropping every choice that is offered from now on. */
  static void toFirstResult(Search search) {
    toFirstResult(search, search.mark());
  }

  static void toFirstResult(Search search, @Nullable Choice mark) {
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            resumed.cut(mark);
            resumed.succeed(result);
          }
        });
  }

  /** Keeps all the results, and drops a fallback that has been offered already. */
  static void against(Search search, Choice fallback) {
    search.push(
        new Continuation() {
          @Override
          protected void resume(Search resumed, Term result) {
            resumed.withdraw(fallback);
            spent = true;
            resumed.succeed(result);
          }
        });
  }
}
