package dev.alces.kernel.internal.search;

import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** What has been done on the way to the current term, the latest first. Backtracking shares it. */
public final class Trail {
  /** The things that can be done. */
  public enum Kind {
    START,
    /** A primal strategy, {@link #term}, was applied at the current position. */
    STEP,
    /** The position moved into argument {@link #index} of {@link #term}. */
    ENTER,
    /** The position moved back. */
    LEAVE,
    /** The term at the position was put together from its new arguments, and normalised. */
    REBUILD
  }

  public final Kind kind;
  public final Term term;
  public final int index;
  public final @Nullable Trail earlier;

  Trail(Kind kind, Term term, int index, @Nullable Trail earlier) {
    this.kind = kind;
    this.term = term;
    this.index = index;
    this.earlier = earlier;
  }
}
