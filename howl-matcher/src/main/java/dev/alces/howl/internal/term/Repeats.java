package dev.alces.howl.internal.term;

import dev.alces.kernel.Term;

/**
 * What a leaf of a {@link Rope} knows of its equal neighbours, in one word: nothing, or else {@link
 * #KNOWN} and bit i for each term i that equals the next.
 */
final class Repeats {
  static final int UNKNOWN = 0;
  static final int KNOWN = Integer.MIN_VALUE;

  private Repeats() {}

  static boolean isKnown(int repeats) {
    return repeats < 0;
  }

  static int of(Term[] terms) {
    int known = KNOWN;
    for (int i = 0; i < terms.length - 1; i++) {
      known |= pair(terms, i);
    }
    return known;
  }

  /**
   * The word for the terms, given the one from before an insertion at an index. For more terms than
   * a word has bits, it can only tell that none repeats.
   */
  static int inserted(int old, Term[] terms, int index) {
    if (!isKnown(old)) {
      return UNKNOWN;
    }
    if (terms.length > Integer.SIZE) {
      return old == KNOWN && !repeatsAt(terms, index - 1) && !repeatsAt(terms, index)
          ? KNOWN
          : UNKNOWN;
    }
    int after = (old & ~KNOWN) >>> index << index << 1;
    return before(old, index - 1) | pair(terms, index - 1) | pair(terms, index) | after;
  }

  /** The word for the terms, given the one from before a removal at an index. */
  static int removed(int old, Term[] terms, int index) {
    int after = (old & ~KNOWN) >>> index >>> 1 << index;
    return isKnown(old) ? before(old, index - 1) | pair(terms, index - 1) | after : UNKNOWN;
  }

  private static int before(int known, int index) {
    return KNOWN | (known & ((1 << Math.max(0, index)) - 1));
  }

  private static int pair(Term[] terms, int index) {
    return repeatsAt(terms, index) ? 1 << index : 0;
  }

  private static boolean repeatsAt(Term[] terms, int index) {
    return index >= 0 && index + 1 < terms.length && Terms.equal(terms[index], terms[index + 1]);
  }
}
