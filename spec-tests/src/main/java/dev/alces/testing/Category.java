package dev.alces.testing;

import dev.alces.kernel.Sort;
import io.vavr.control.Option;

/** A nonterminal of a {@link Grammar}: the terms of a sort, or strategies over it. */
record Category(Level level, Option<Sort> sort) {
  enum Level {
    TERM,
    STRATEGY,
    /** A strategy each of whose results takes a rule, so that a loop over it tends to end. */
    STEP
  }

  static Category term(Option<Sort> sort) {
    return new Category(Level.TERM, sort);
  }

  static Category strategy(Option<Sort> sort) {
    return new Category(Level.STRATEGY, sort);
  }

  static Category step(Option<Sort> sort) {
    return new Category(Level.STEP, sort);
  }

  /** Whether a member of the other may stand here. What has no sort fits every sort. */
  boolean admits(Category other) {
    return (level == other.level || (level == Level.STRATEGY && other.level == Level.STEP))
        && (sort.isEmpty() || other.sort.isEmpty() || sort.equals(other.sort));
  }
}
