package dev.alces.languages.internal.session;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Rejection;
import org.jspecify.annotations.Nullable;

/** Queries that can be read ahead of their answers. */
public abstract class TermQueries implements Queries {
  private final TermSession session;

  protected TermQueries(TermSession session) {
    this.session = session;
  }

  /**
   * The next query, or null after the last. The results give the format and take the warnings.
   *
   * @throws Rejection if the query is bad, and then the next call reads the one after it
   */
  public abstract @Nullable Term read(Results results);

  @Override
  public final @Nullable Outcome answerNext(Results results) {
    Term query;
    try {
      query = read(results);
    } catch (Rejection rejection) {
      return new Outcome.Refused(rejection.diagnostics());
    }
    return query == null ? null : session.answer(query, results);
  }
}
