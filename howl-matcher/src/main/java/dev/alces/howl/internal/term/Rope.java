package dev.alces.howl.internal.term;

import static dev.alces.howl.internal.term.Repeats.KNOWN;
import static dev.alces.howl.internal.term.Repeats.UNKNOWN;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A persistent list of terms: an AVL tree whose leaves are short arrays. Access, insertion,
 * removal, slicing and concatenation take logarithmic time, and so does recursion here.
 *
 * <p>The root alone may be <em>loose</em>: the first leaf beside a tree of all the rest. Work at
 * the front, where rules take a sum apart and build it up, then leaves that tree alone.
 */
public final class Rope {
  private static final int LEAF = Integer.SIZE;
  private static final int LEAST_LOOSENED = 4;
  private static final Term[] NONE = {};
  public static final Rope EMPTY = new Rope(NONE);

  // The bits of a branch's repeats, beside KNOWN. A leaf's are those of Repeats.
  private static final int ANY_REPEAT = 1;
  private static final int SEAM_REPEATS = 2;
  private static final int SEAM_DIFFERS = 4;
  private static final int SEAM = SEAM_REPEATS | SEAM_DIFFERS;

  /** A leaf's terms. A branch has those of its first leaf. */
  private final Term[] items;

  /** A leaf is its own child. */
  private final Rope left;

  private final Rope right;
  private final int size;
  private final int height;

  /**
   * A cache of which neighbours are equal, which an insertion or a removal hands on. The seam of a
   * branch is the pair that spans its children. A race loses what is known, and never invents it.
   */
  private int repeats;

  /** The token of the last test that all its terms were found to pass. A race only loses it. */
  private @Nullable Object passed;

  private Rope(Term[] items) {
    this.items = items;
    this.left = this;
    this.right = this;
    this.size = items.length;
    this.height = 0;
  }

  private Rope(Rope left, Rope right) {
    this(left, right, UNKNOWN);
  }

  private Rope(Rope left, Rope right, int seam) {
    this.items = left.items;
    this.left = left;
    this.right = right;
    this.size = left.size + right.size;
    this.height = Math.max(left.height, right.height) + 1;
    this.repeats = seam & SEAM;
    if (size < 0) {
      throw new OutOfMemoryError("too many arguments");
    }
  }

  /** The array must not change afterwards. */
  public static Rope of(Term... terms) {
    return terms.length <= LEAF ? new Rope(terms) : build(terms, 0, terms.length);
  }

  /** The same, for terms of which no two neighbours are equal. */
  static Rope ofDistinct(Term[] terms) {
    Rope rope = of(terms);
    rope.markDistinct();
    return rope;
  }

  public static Rope of(List<? extends Term> terms) {
    return of(terms.toArray(NONE));
  }

  public static Rope argumentsOf(Application application) {
    return application instanceof Expression expression
        ? expression.rope
        : of(copyOfArguments(application));
  }

  public static Term[] copyOfArguments(Application application) {
    if (application instanceof Expression expression) {
      return expression.rope.toArray();
    }
    var terms = new Term[application.arity()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = application.argument(i);
    }
    return terms;
  }

  private static Rope build(Term[] terms, int from, int to) {
    if (to - from <= LEAF) {
      return new Rope(Arrays.copyOfRange(terms, from, to));
    }
    int middle = (from + to) >>> 1;
    return new Rope(build(terms, from, middle), build(terms, middle, to));
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public Term get(int index) {
    Rope node = this;
    while (node.height > 0) {
      if (index < node.left.size) {
        node = node.left;
      } else {
        index -= node.left.size;
        node = node.right;
      }
    }
    return node.items[index];
  }

  /** The terms of a rope that is one leaf, not to be changed; or else null. */
  Term @Nullable [] leaf() {
    return height == 0 ? items : null;
  }

  /** The length of the longest path from the root, which bounds all recursion. */
  int height() {
    return height;
  }

  /** A fresh array. */
  public Term[] toArray() {
    var terms = new Term[size];
    copyTo(terms, 0);
    return terms;
  }

  public List<Term> toList() {
    return Arrays.asList(toArray());
  }

  private void copyTo(Term[] target, int at) {
    if (height == 0) {
      System.arraycopy(items, 0, target, at, size);
    } else {
      left.copyTo(target, at);
      right.copyTo(target, at + left.size);
    }
  }

  private boolean isLoose() {
    return left.height == 0 && right.height > 1;
  }

  private Rope balanced() {
    return isLoose() ? left.join(right) : this;
  }

  /** The same terms, under a loose root if they are many. */
  private Rope loosened() {
    return height < LEAST_LOOSENED || isLoose()
        ? this
        : new Rope(slice(0, items.length), slice(items.length, size));
  }

  public Rope concat(Rope other) {
    return balanced().join(other.balanced());
  }

  private Rope join(Rope other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    }
    if ((long) size + other.size <= LEAF) {
      var terms = new Term[size + other.size];
      copyTo(terms, 0);
      other.copyTo(terms, size);
      return new Rope(terms);
    }
    if (height > other.height + 1 || (other.height == 0 && height > 0)) {
      return link(left, right.join(other), repeats);
    }
    if (other.height > height + 1 || (height == 0 && other.height > 0)) {
      return link(join(other.left), other.right, other.repeats);
    }
    return new Rope(this, other);
  }

  /** Concatenates ropes that are likely to be in balance, given what is known of their seam. */
  private static Rope link(Rope a, Rope b, int seam) {
    return Math.abs(a.height - b.height) < 2 && a.size > 0 && b.size > 0 && a.size > LEAF - b.size
        ? new Rope(a, b, seam)
        : rebalance(a, b, seam);
  }

  private static Rope rebalance(Rope a, Rope b, int seam) {
    int lean = a.height - b.height;
    if (Math.abs(lean) != 2 || a.size == 0 || b.size == 0) {
      return a.join(b);
    }
    Rope inner = lean > 0 ? a.right : b.left;
    if (lean > 0) {
      return a.left.height >= inner.height
          ? new Rope(a.left, new Rope(inner, b, seam), a.repeats)
          : new Rope(
              new Rope(a.left, inner.left, a.repeats),
              new Rope(inner.right, b, seam),
              inner.repeats);
    }
    return b.right.height >= inner.height
        ? new Rope(new Rope(a, inner, seam), b.right, b.repeats)
        : new Rope(
            new Rope(a, inner.left, seam),
            new Rope(inner.right, b.right, b.repeats),
            inner.repeats);
  }

  /** The terms from index {@code from} up to, but without, {@code to}. */
  public Rope slice(int from, int to) {
    if (to - from == size || from == to) {
      return from == to ? EMPTY : this;
    }
    if (height == 0) {
      return new Rope(Arrays.copyOfRange(items, from, to));
    }
    int middle = left.size;
    if (to <= middle || from >= middle) {
      return to <= middle ? left.slice(from, to) : right.slice(from - middle, to - middle);
    }
    return link(left.slice(from, middle), right.slice(0, to - middle), repeats);
  }

  public Rope insert(int index, Term term) {
    return (index == 0 ? loosened() : this).insertBelow(index, term);
  }

  private Rope insertBelow(int index, Term term) {
    if (height == 0) {
      return insertInLeaf(index, term);
    }
    boolean early = index <= left.size;
    Rope changed = (early ? left : right).insertBelow(early ? index : index - left.size, term);
    return relink(early, changed, index == left.size ? UNKNOWN : repeats);
  }

  private Rope insertInLeaf(int index, Term term) {
    var terms = new Term[size + 1];
    System.arraycopy(items, 0, terms, 0, index);
    terms[index] = term;
    System.arraycopy(items, index, terms, index + 1, size - index);
    Rope result = of(terms);
    int known = Repeats.inserted(repeats, terms, index);
    if (known == KNOWN) {
      result.markDistinct();
    } else {
      result.repeats = known;
    }
    return result;
  }

  /** This branch with one child changed. A loose root stays loose. */
  private Rope relink(boolean early, Rope changed, int seam) {
    Rope first = early ? changed : left;
    Rope rest = early ? right : changed;
    if (!isLoose() || first.size == 0) {
      return link(first, rest, seam);
    }
    return first.height == 0
        ? new Rope(first, rest, seam)
        : new Rope(first.left, first.right.join(rest), first.repeats);
  }

  public Rope remove(int index) {
    return (index == 0 ? loosened() : this).removeBelow(index);
  }

  private Rope removeBelow(int index) {
    if (height == 0) {
      return removeFromLeaf(index);
    }
    boolean early = index < left.size;
    Rope changed = (early ? left : right).removeBelow(early ? index : index - left.size);
    boolean atSeam = index == left.size || index == left.size - 1;
    return relink(early, changed, atSeam ? UNKNOWN : repeats);
  }

  private Rope removeFromLeaf(int index) {
    var terms = new Term[size - 1];
    System.arraycopy(items, 0, terms, 0, index);
    System.arraycopy(items, index + 1, terms, index, size - index - 1);
    var result = new Rope(terms);
    result.repeats = Repeats.removed(repeats, terms, index);
    return result;
  }

  public Rope with(int index, Term term) {
    if (height > 0) {
      return index < left.size
          ? new Rope(left.with(index, term), right)
          : new Rope(left, right.with(index - left.size, term));
    }
    Term[] terms = toArray();
    terms[index] = term;
    return new Rope(terms);
  }

  /**
   * The number of terms that come before the key, in a rope that is sorted by the order. The front
   * is tried first: constants sort there, and rules take a sum apart and rebuild it from there.
   */
  public int rank(Term key, Comparator<Term> order) {
    if (size == 0 || order.compare(items[0], key) >= 0) {
      return 0;
    }
    Rope node = this;
    int before = 0;
    while (node.height > 0) {
      if (order.compare(node.right.items[0], key) < 0) {
        before += node.left.size;
        node = node.right;
      } else {
        node = node.left;
      }
    }
    int low = 0;
    for (int high = node.size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (order.compare(node.items[middle], key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return before + low;
  }

  /** The first index, at or after {@code from}, of a term that equals the next; or else -1. */
  public int nextRepeat(int from) {
    if (height == 0) {
      int later = from < size ? pairs() >>> from : 0;
      return later == 0 ? -1 : from + Integer.numberOfTrailingZeros(later);
    }
    if (!hasRepeat()) {
      return -1;
    }
    if (from < left.size) {
      int found = left.nextRepeat(from);
      if (found >= 0 || (seam() & SEAM_REPEATS) != 0) {
        return found >= 0 ? found : left.size - 1;
      }
    }
    int found = right.nextRepeat(Math.max(0, from - left.size));
    return found < 0 ? -1 : left.size + found;
  }

  boolean isKnownDistinct() {
    return repeats == distinct();
  }

  private int distinct() {
    return height == 0 ? KNOWN : KNOWN | SEAM_DIFFERS;
  }

  private void markDistinct() {
    repeats = distinct();
    if (height > 0) {
      left.markDistinct();
      right.markDistinct();
    }
  }

  private boolean hasRepeat() {
    if (height == 0) {
      return pairs() != 0;
    }
    int known = repeats;
    if (!Repeats.isKnown(known)) {
      known = seam();
      boolean any = known == SEAM_REPEATS || left.hasRepeat() || right.hasRepeat();
      known |= KNOWN | (any ? ANY_REPEAT : 0);
      repeats = known;
    }
    return (known & ANY_REPEAT) != 0;
  }

  private int seam() {
    int seam = repeats & SEAM;
    if (seam != UNKNOWN) {
      return seam;
    }
    return Terms.equal(left.get(left.size - 1), right.items[0]) ? SEAM_REPEATS : SEAM_DIFFERS;
  }

  /** A leaf's bit for each term that equals the next. */
  private int pairs() {
    int known = repeats;
    if (!Repeats.isKnown(known)) {
      known = Repeats.of(items);
      repeats = known;
    }
    return known & ~KNOWN;
  }

  /**
   * The first index, at or after {@code from}, of a term that fails a test; or else -1. A part that
   * passes whole is not tested again under the same token, not even in another rope that shares it.
   */
  public int nextFailing(int from, Predicate<Term> test, Object token) {
    if (passed == token || from >= size) {
      return -1;
    }
    if (height == 0) {
      for (int i = from; i < size; i++) {
        if (!test.test(items[i])) {
          return i;
        }
      }
    } else {
      int found = left.nextFailing(from, test, token);
      if (found >= 0) {
        return found;
      }
      found = right.nextFailing(Math.max(0, from - left.size), test, token);
      if (found >= 0) {
        return left.size + found;
      }
    }
    if (from == 0) {
      passed = token;
    }
    return -1;
  }
}
