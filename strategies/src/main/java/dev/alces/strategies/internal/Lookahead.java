package dev.alces.strategies.internal;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Crew;
import dev.alces.kernel.internal.search.RuleBook;
import dev.alces.kernel.internal.search.Search;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has a run's other jobs find the successors of a frontier's terms, and gives them in the order in
 * which one job would find them.
 *
 * <p>The search may end before it needs a term, whose steps may never end. So a batch is given up
 * when it takes far longer than those before it. The search then expands the rest of it, and drops
 * as repeats the successors that it has had.
 */
final class Lookahead {
  /** How long a batch should take, to be worth handing over. */
  private static final long BATCH_NANOS = 1_000_000;

  private static final long LEAST_ALLOWANCE_NANOS = 100_000_000;

  /** How many times the expected time is not yet suspect. */
  private static final int SLACK = 8;

  private static final int BATCHES_PER_JOB = 8;
  private static final int MOST_TERMS = 1 << 10;
  private static final int MOST_SUCCESSORS = 1 << 16;

  private final Crew crew;
  private final Term step;

  /** The terms that come after those of the batches. */
  private final ArrayDeque<Term> frontier;

  /** The search's own set, which only grows. The other jobs read it, to drop repeats early. */
  private final Set<Term> seen;

  private final ArrayDeque<Batch> batches = new ArrayDeque<>();
  private Batch current = new Batch(new Term[0]);
  private int given;

  /** How long the search has lately spent on a term, in nanoseconds. */
  private volatile long pace = BATCH_NANOS;

  private boolean paced;
  private long lapStart = System.nanoTime();
  private long lapTerms;

  Lookahead(Crew crew, Term step, ArrayDeque<Term> frontier, Set<Term> seen) {
    this.seen = seen;
    this.crew = crew;
    this.step = step;
    this.frontier = frontier;
  }

  /** The next successor, if it has been found ahead. Otherwise see {@link #nextTerm}. */
  @Nullable Term nextSuccessor() {
    while (given == current.successors.size() && current.expanded == current.terms.length) {
      measure();
      handOut();
      if (batches.isEmpty()) {
        return null;
      }
      Batch next = batches.remove();
      crew.collect(next);
      current = next;
      given = 0;
      lapTerms += next.expanded;
    }
    return given < current.successors.size() ? current.successors.get(given++) : null;
  }

  /** The term that the search must expand itself; null if the frontier is empty. */
  @Nullable Term nextTerm() {
    lapTerms++;
    return current.expanded < current.terms.length
        ? current.terms[current.expanded++]
        : frontier.poll();
  }

  /** The pace grows by degrees, since a pause of the search's reader looks like work. */
  private void measure() {
    long now = System.nanoTime();
    if (now - lapStart >= BATCH_NANOS && lapTerms > 0) {
      pace = Math.max(1, Math.min((now - lapStart) / lapTerms, SLACK * pace));
      paced = true;
      lapStart = now;
      lapTerms = 0;
    }
  }

  /** A batch with none before it is needed at once, and so is kept for the search. */
  private void handOut() {
    int size = (int) Math.max(1, Math.min(MOST_TERMS, BATCH_NANOS / crew.jobs() / pace));
    while (paced
        && batches.size() < BATCHES_PER_JOB * crew.jobs()
        && frontier.size() >= (batches.isEmpty() ? 2 * size : size)) {
      var terms = new Term[size];
      for (int i = 0; i < size; i++) {
        terms[i] = frontier.remove();
      }
      var batch = new Batch(terms);
      if (!batches.isEmpty()) {
        crew.submit(batch);
      }
      batches.add(batch);
    }
  }

  private final class Batch extends Crew.Task {
    final Term[] terms;

    /** Those of the expanded terms, and perhaps the first ones of the next. */
    final ArrayList<Term> successors = new ArrayList<>();

    int expanded;
    private long start;

    Batch(Term[] terms) {
      this.terms = terms;
    }

    @Override
    protected void perform(RuleBook book) {
      start = System.nanoTime();
      int found = 0;
      for (; expanded < terms.length; expanded++) {
        var search = new Search(book);
        search.call(step, terms[expanded]);
        for (Term next = search.nextResult(); next != null; next = search.nextResult()) {
          if (found++ == MOST_SUCCESSORS) {
            return;
          }
          if (!seen.contains(next)) {
            successors.add(next);
          }
        }
      }
    }

    @Override
    protected boolean isOverdue() {
      double expected = (double) pace * crew.jobs() * terms.length;
      return System.nanoTime() - start > LEAST_ALLOWANCE_NANOS + SLACK * expected;
    }
  }
}
