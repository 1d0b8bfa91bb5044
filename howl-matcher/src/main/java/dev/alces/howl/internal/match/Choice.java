package dev.alces.howl.internal.match;

import org.jspecify.annotations.Nullable;

/** The ways on from one point of a search. Each call finds the search as it was at that point. */
interface Choice {
  /** The next way, or null if none is left. */
  @Nullable Goal next();
}
