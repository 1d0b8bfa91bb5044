package dev.alces.languages.internal.session;

import org.jspecify.annotations.Nullable;

/** Queries of a session, in order. */
public interface Queries {
  /** Answers the next query, and tells how that went. Gives null if there is none left. */
  @Nullable Outcome answerNext(Results results);
}
