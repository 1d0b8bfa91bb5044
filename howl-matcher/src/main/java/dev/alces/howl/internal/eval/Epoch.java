package dev.alces.howl.internal.eval;

import org.jspecify.annotations.Nullable;

/**
 * A time during which no definition has changed that an evaluated term relies on. Its tokens stamp
 * {@link Expression}s, and an older token means nothing.
 */
final class Epoch {
  /** The term is its own value. */
  final Object value = new Object();

  /** The term has some of the arguments of a value with the same head. */
  final Object part = new Object();

  /** The arguments are evaluated, flattened and sorted, but no rule has been tried. */
  final Object arranged = new Object();

  /** The stamp of a Flat term in which one argument is new, and the others have a known stamp. */
  record Patched(int index, Object others) {}

  boolean owns(@Nullable Object stamp) {
    return stamp == value || stamp == part || stamp == arranged;
  }
}
