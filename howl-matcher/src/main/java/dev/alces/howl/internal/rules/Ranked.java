package dev.alces.howl.internal.rules;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A definition with its place in the order of trial. One that is put just before another becomes
 * its last child, and the order is the postorder of that tree. So no place ever changes.
 */
final class Ranked implements Comparable<Ranked> {
  /** A redefinition takes the place of the old one. */
  Definition definition;

  boolean isRemoved;
  private final int[] path;

  /** The serial number is greater than any before. Without a successor, it goes last. */
  Ranked(Definition definition, int serial, @Nullable Ranked successor) {
    this.definition = definition;
    this.path =
        successor == null ? new int[1] : Arrays.copyOf(successor.path, successor.path.length + 1);
    path[path.length - 1] = serial;
  }

  @Override
  public int compareTo(Ranked other) {
    int at = Arrays.mismatch(path, other.path);
    return at < 0 || at == path.length || at == other.path.length
        ? Integer.compare(other.path.length, path.length)
        : Integer.compare(path[at], other.path[at]);
  }
}
