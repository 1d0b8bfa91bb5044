package dev.alces.howl.internal.match;

/** Something that is still to be shown. It adds subgoals to its search, and never runs them. */
interface Goal {
  /** False sends the search back to its last choice. */
  boolean pursue();
}
