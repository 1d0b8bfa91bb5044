package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.search.Whereabouts;
import java.util.ArrayDeque;
import java.util.Set;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;

/** Breadth-first search. A term is a result as soon as it is first seen. */
final class Reachable extends Operator {
  Reachable() {
    super("reachable", 1, Rank.PRESERVING);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    var exploration = new Exploration(argument(strategy, 0));
    search.offer(exploration);
    exploration.visit(search, subject);
  }

  /** It is the oldest choice of its own search, so it is retried when one term's steps run out. */
  private static final class Exploration extends Choice {
    private final Term step;
    private final Set<Term> seen = new UnifiedSet<>();
    private final ArrayDeque<Term> frontier = new ArrayDeque<>();

    /** How each term of the frontier was reached. */
    private final ArrayDeque<Whereabouts> routes = new ArrayDeque<>();

    Exploration(Term step) {
      this.step = step;
    }

    void visit(Search search, Term term) {
      if (seen.add(term)) {
        frontier.add(term);
        routes.add(search.whereabouts);
        search.succeed(term);
      } else {
        search.fail();
      }
    }

    @Override
    protected void retry(Search search) {
      if (frontier.isEmpty()) {
        search.fail();
        return;
      }
      search.offer(this);
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term successor) {
              visit(resumed, successor);
            }
          });
      search.whereabouts = routes.pop();
      search.call(step, frontier.pop());
    }
  }
}
