package dev.alces.howl.internal.term;

import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Multisets as sorted {@link Rope}s, in which equal terms are neighbours. */
public final class Multisets {
  /** A multiset this many times smaller than another is handled term by term. */
  private static final int LOPSIDED = 8;

  private Multisets() {}

  /** The index of the term, or -1. */
  public static int indexOf(Rope set, Term term, Comparator<Term> order) {
    int front = set.isEmpty() ? 1 : order.compare(set.get(0), term);
    if (front > 0) {
      return -1;
    }
    int index = front == 0 ? 0 : set.rank(term, order);
    return index < set.size() && Terms.equal(set.get(index), term) ? index : -1;
  }

  /** The index after the last copy of the term at {@code index}. */
  public static int endOfCopies(Rope set, int index) {
    Term term = set.get(index);
    int end = index + 1;
    for (int step = 1; step > 0; ) {
      if (step <= set.size() - end && Terms.equal(set.get(end + step - 1), term)) {
        end += step;
        step *= 2;
      } else {
        step /= 2;
      }
    }
    return end;
  }

  public static boolean isSorted(Rope terms, Comparator<Term> order) {
    for (int i = 1; i < terms.size(); i++) {
      if (order.compare(terms.get(i - 1), terms.get(i)) > 0) {
        return false;
      }
    }
    return true;
  }

  public static Rope add(Rope set, Term term, Comparator<Term> order) {
    return set.insert(set.rank(term, order), term);
  }

  public static Rope sum(Rope a, Rope b, Comparator<Term> order) {
    Rope small = a.size() < b.size() ? a : b;
    Rope large = a.size() < b.size() ? b : a;
    if (small.size() <= Math.max(2, large.size() / LOPSIDED)) {
      for (int i = 0; i < small.size(); i++) {
        large = add(large, small.get(i), order);
      }
      return large;
    }
    Term[] left = a.toArray();
    Term[] right = b.toArray();
    var merged = new Term[left.length + right.length];
    boolean distinct = a.isKnownDistinct() && b.isKnownDistinct();
    for (int i = 0, j = 0; i + j < merged.length; ) {
      int turn = j == right.length ? -1 : i == left.length ? 1 : order.compare(left[i], right[j]);
      int at = i + j;
      merged[at] = turn <= 0 ? left[i++] : right[j++];
      distinct &= turn != 0;
    }
    return distinct ? Rope.ofDistinct(merged) : Rope.of(merged);
  }

  /** The difference, or null unless the part is included in the whole. */
  public static @Nullable Rope difference(Rope whole, Rope part, Comparator<Term> order) {
    if (part.size() <= Math.max(1, whole.size() / LOPSIDED)) {
      for (int i = 0; i < part.size(); i++) {
        int index = indexOf(whole, part.get(i), order);
        if (index < 0) {
          return null;
        }
        whole = whole.remove(index);
      }
      return whole;
    }
    var kept = new ArrayList<Term>();
    int taken = 0;
    for (Term term : whole.toArray()) {
      if (taken < part.size() && Terms.equal(term, part.get(taken))) {
        taken++;
      } else {
        kept.add(term);
      }
    }
    return taken == part.size() ? Rope.of(kept) : null;
  }
}
