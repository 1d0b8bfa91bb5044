package dev.alces.languages.internal.session;

import dev.alces.kernel.Run;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Term;

/**
 * A session that reads each query as a term and answers it in one run. All its {@link Queries} are
 * {@link TermQueries}. Any session of the same script may answer a term that this one has read, on
 * another thread too.
 */
public interface TermSession extends Session {
  Run run();

  Outcome answer(Term query, Results results);

  @Override
  default Statistics statistics() {
    return run().statistics();
  }
}
