package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The nodes in which a normalisation has found no redex, so that it never enters them again. It is
 * a set by identity, and holds its members weakly: a long reduction leaves most of them behind.
 */
final class NormalForms {
  private static final class Entry extends WeakReference<Term> {
    @Nullable Entry next;

    Entry(Term term) {
      super(term);
    }
  }

  private @Nullable Entry[] buckets = new Entry[16];
  private int size;

  boolean contains(Term term) {
    for (Entry entry = buckets[bucket(term)]; entry != null; entry = entry.next) {
      if (entry.refersTo(term)) {
        return true;
      }
    }
    return false;
  }

  /** A leaf is not worth remembering. */
  void add(Term term) {
    if (term instanceof Application) {
      if (size == buckets.length) {
        rehash();
      }
      insert(new Entry(term), term);
    }
  }

  private void insert(Entry entry, Term term) {
    int bucket = bucket(term);
    entry.next = buckets[bucket];
    buckets[bucket] = entry;
    size++;
  }

  /** Drops what has been collected, and leaves room for as many again as remain. */
  private void rehash() {
    @Nullable Entry[] old = buckets;
    int alive = 0;
    for (Entry first : old) {
      for (Entry entry = first; entry != null; entry = entry.next) {
        alive += entry.refersTo(null) ? 0 : 1;
      }
    }
    buckets = new Entry[Math.max(16, 4 * Integer.highestOneBit(alive))];
    size = 0;
    for (Entry first : old) {
      for (Entry entry = first, next; entry != null; entry = next) {
        next = entry.next;
        Term term = entry.get();
        if (term != null) {
          insert(entry, term);
        }
      }
    }
  }

  private int bucket(Term term) {
    return System.identityHashCode(term) & (buckets.length - 1);
  }
}
