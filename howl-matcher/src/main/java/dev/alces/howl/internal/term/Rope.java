package dev.alces.howl.internal.term;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A persistent list of terms: an AVL tree whose leaves are short arrays. Access, insertion,
 * removal, slicing and concatenation take logarithmic time, and so does recursion here.
 */
public final class Rope {
  private static final int LEAF = 32;
  private static final Term[] NONE = {};
  public static final Rope EMPTY = new Rope(NONE);

  private static final byte UNKNOWN = 0;
  private static final byte NO = 1;
  private static final byte YES = 2;

  private final Term[] items;

  /** A leaf is its own child. */
  private final Rope left;

  private final Rope right;
  private final int size;
  private final byte height;

  /** A cache: whether two neighbours are equal. */
  private byte repeats;

  private Rope(Term[] items) {
    this.items = items;
    this.left = this;
    this.right = this;
    this.size = items.length;
    this.height = 0;
  }

  private Rope(Rope left, Rope right) {
    this.items = new Term[] {left.items[0]};
    this.left = left;
    this.right = right;
    this.size = left.size + right.size;
    this.height = (byte) (Math.max(left.height, right.height) + 1);
    if (size < 0) {
      throw new OutOfMemoryError("too many arguments");
    }
  }

  /** The array must not change afterwards. */
  public static Rope of(Term... terms) {
    return terms.length <= LEAF ? new Rope(terms) : build(terms, 0, terms.length);
  }

  public static Rope of(List<? extends Term> terms) {
    return of(terms.toArray(NONE));
  }

  public static Rope argumentsOf(Application application) {
    if (application instanceof Expression expression) {
      return expression.rope;
    }
    var terms = new Term[application.arity()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = application.argument(i);
    }
    return of(terms);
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

  public Rope concat(Rope other) {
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
      return link(left, right.concat(other));
    }
    if (other.height > height + 1 || (height == 0 && other.height > 0)) {
      return link(concat(other.left), other.right);
    }
    return new Rope(this, other);
  }

  /** Concatenates ropes that are likely to be in balance. */
  private static Rope link(Rope a, Rope b) {
    int lean = a.height - b.height;
    if (Math.abs(lean) > 2 || a.size == 0 || b.size == 0 || (long) a.size + b.size <= LEAF) {
      return a.concat(b);
    }
    if (lean == 2) {
      return a.left.height >= a.right.height
          ? new Rope(a.left, new Rope(a.right, b))
          : new Rope(new Rope(a.left, a.right.left), new Rope(a.right.right, b));
    }
    if (lean == -2) {
      return b.right.height >= b.left.height
          ? new Rope(new Rope(a, b.left), b.right)
          : new Rope(new Rope(a, b.left.left), new Rope(b.left.right, b.right));
    }
    return new Rope(a, b);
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
    return link(left.slice(from, middle), right.slice(0, to - middle));
  }

  public Rope insert(int index, Term term) {
    if (height > 0) {
      return index <= left.size
          ? link(left.insert(index, term), right)
          : link(left, right.insert(index - left.size, term));
    }
    var terms = new Term[size + 1];
    System.arraycopy(items, 0, terms, 0, index);
    terms[index] = term;
    System.arraycopy(items, index, terms, index + 1, size - index);
    Rope result = of(terms);
    if (repeats == NO && !repeatsAt(terms, index - 1) && !repeatsAt(terms, index)) {
      result.repeats = NO;
    }
    return result;
  }

  public Rope remove(int index) {
    if (height > 0) {
      return index < left.size
          ? link(left.remove(index), right)
          : link(left, right.remove(index - left.size));
    }
    Term[] terms = Arrays.copyOf(items, size - 1);
    System.arraycopy(items, index + 1, terms, index, size - index - 1);
    var result = new Rope(terms);
    if (repeats == NO && !repeatsAt(terms, index - 1)) {
      result.repeats = NO;
    }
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

  /** The number of terms that come before the key, in a rope that is sorted by the order. */
  public int rank(Term key, Comparator<Term> order) {
    Rope node = this;
    int before = 0;
    while (node.height > 0) {
      // A branch keeps its first term as its only item.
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
    if (repeats == NO) {
      return -1;
    }
    int found = -1;
    if (height == 0) {
      for (int i = from; found < 0 && i < size - 1; i++) {
        found = repeatsAt(items, i) ? i : -1;
      }
    } else {
      if (from < left.size) {
        found = left.nextRepeat(from);
        if (found < 0 && Terms.equal(left.get(left.size - 1), right.items[0])) {
          found = left.size - 1;
        }
      }
      if (found < 0) {
        found = right.nextRepeat(Math.max(0, from - left.size));
        found = found < 0 ? -1 : left.size + found;
      }
    }
    if (from == 0 && repeats == UNKNOWN) {
      repeats = found < 0 ? NO : YES;
    }
    return found;
  }

  private static boolean repeatsAt(Term[] terms, int index) {
    return index >= 0 && index + 1 < terms.length && Terms.equal(terms[index], terms[index + 1]);
  }
}
