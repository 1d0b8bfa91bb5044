package dev.alces.kernel.internal.term;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A position in a term. Positions share their prefixes, and there is one for "not known". */
public final class Path implements Supplier<Option<List<Integer>>> {
  public static final Path ROOT = new Path(null, 0);

  /** Everything below it is unknown too. */
  public static final Path UNKNOWN = new Path(null, 0);

  private final @Nullable Path parent;

  /** Counted from 0. */
  private final int index;

  private Path(@Nullable Path parent, int index) {
    this.parent = parent;
    this.index = index;
  }

  public Path child(int argument) {
    return this == UNKNOWN ? this : new Path(this, argument);
  }

  public Path parent() {
    return parent == null ? this : parent;
  }

  public Path sibling() {
    return parent().child(index + 1);
  }

  /** The arguments from the root on, counted from 1. */
  @Override
  public Option<List<Integer>> get() {
    List<Integer> arguments = List.empty();
    for (Path at = this; at.parent != null; at = at.parent) {
      arguments = arguments.prepend(at.index + 1);
    }
    return this == UNKNOWN ? Option.none() : Option.some(arguments);
  }
}
