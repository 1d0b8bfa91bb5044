package dev.alces.kernel.internal.search;

import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** What to do with a result. It is pushed once, and may be resumed once for each result. */
public abstract class Continuation {
  @Nullable Continuation next;

  /** Whether, from now on, it would only pass each result on. The search then skips it. */
  protected boolean spent;

  /** Tells the search what to do next. */
  protected abstract void resume(Search search, Term result);
}
