package dev.alces.kernel.internal.search;

import org.jspecify.annotations.Nullable;

/** What to do when all that was tried since has failed or been used up. */
public abstract class Choice {
  @Nullable Choice older;
  @Nullable Continuation continuation;
  Whereabouts whereabouts = Whereabouts.UNTRACKED;
  boolean withdrawn;

  /** Tells the search what to do next. The continuation is that of the time of the offer. */
  protected abstract void retry(Search search);
}
