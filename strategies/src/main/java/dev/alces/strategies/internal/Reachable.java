package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Choice;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Crew;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.search.Whereabouts;
import java.util.ArrayDeque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.collections.api.block.HashingStrategy;
import org.eclipse.collections.impl.set.strategy.mutable.UnifiedSetWithHashingStrategy;
import org.jspecify.annotations.Nullable;

/** Breadth-first search. A term is a result as soon as it is first seen. */
final class Reachable extends Operator {
  /** Terms keep their hashes, whereas two that share a bucket may agree far down. */
  private static final class HashFirst implements HashingStrategy<Term> {
    private static final long serialVersionUID = 1;

    @Override
    public int computeHashCode(Term term) {
      return term.hashCode();
    }

    @Override
    public boolean equals(Term one, Term other) {
      return one.hashCode() == other.hashCode() && one.equals(other);
    }
  }

  Reachable() {
    super("reachable", 1, Rank.PRESERVING);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    var exploration = new Exploration(argument(strategy, 0), search);
    search.offer(exploration);
    exploration.visit(search, subject);
  }

  /** It is the oldest choice of its own search, so it is retried when one term's steps run out. */
  private static final class Exploration extends Choice {
    private final Term step;
    private final Set<Term> seen;
    private final ArrayDeque<Term> frontier = new ArrayDeque<>();

    /** How each term of the frontier was reached. */
    private final ArrayDeque<Whereabouts> routes = new ArrayDeque<>();

    /** Null if the run has one job, or wants a proof. With it, there are no routes to keep. */
    private final @Nullable Lookahead ahead;

    Exploration(Term step, Search search) {
      this.step = step;
      Crew crew = search.whereabouts.trail() == null ? search.book.crew : null;
      this.seen =
          crew == null
              ? new UnifiedSetWithHashingStrategy<>(new HashFirst())
              : ConcurrentHashMap.newKeySet();
      this.ahead = crew == null ? null : new Lookahead(crew, step, frontier, seen);
    }

    void visit(Search search, Term term) {
      if (seen.add(term)) {
        frontier.add(term);
        if (ahead == null) {
          routes.add(search.whereabouts);
        }
        search.succeed(term);
      } else {
        search.fail();
      }
    }

    @Override
    protected void retry(Search search) {
      Term found = ahead == null ? null : ahead.nextSuccessor();
      if (found != null) {
        search.offer(this);
        visit(search, found);
        return;
      }
      Term term = ahead == null ? frontier.poll() : ahead.nextTerm();
      if (term == null) {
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
      if (ahead == null) {
        search.whereabouts = routes.pop();
      }
      search.call(step, term);
    }
  }
}
