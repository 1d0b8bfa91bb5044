package dev.alces.kernel.internal.search;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a search is in its subject, for an observer, and how it got there, for a proof. A search
 * that has neither keeps {@link #UNTRACKED}, at no cost.
 *
 * @param trail null unless a proof is wanted
 */
public record Whereabouts(Path path, @Nullable Trail trail) {
  static final Whereabouts UNTRACKED = new Whereabouts(Path.UNKNOWN, null);

  /** Starts a proof here. */
  public Whereabouts proving(Term subject) {
    return new Whereabouts(path, new Trail(Trail.Kind.START, subject, 0, null));
  }

  public Whereabouts after(Trail.Kind kind, Term term, int index) {
    if (trail == null && path == Path.UNKNOWN) {
      return this;
    }
    Path moved =
        kind == Trail.Kind.ENTER
            ? path.child(index)
            : kind == Trail.Kind.LEAVE ? path.parent() : path;
    return new Whereabouts(moved, trail == null ? null : new Trail(kind, term, index, trail));
  }
}
