package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.term.Node;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run's one node for each ground term of the rules. Between uses a node is held softly: rather
 * than let a consumed infinite list fill the heap, the collector drops it, and it is built anew if
 * a rule asks again.
 */
final class SharedTerms {
  private final @Nullable Node[] inUse;
  private final @Nullable SoftReference<?>[] kept;
  private int[] fetched = new int[8];
  private int fetchedCount;

  SharedTerms(int procedures) {
    inUse = new Node[procedures];
    kept = new SoftReference<?>[procedures];
  }

  Node get(int procedure) {
    Node node = inUse[procedure];
    return node != null ? node : fetch(procedure);
  }

  private Node fetch(int procedure) {
    SoftReference<?> reference = kept[procedure];
    Node node = reference == null ? null : (Node) reference.get();
    if (node == null) {
      node = new Suspension(procedure, null, null, null);
      kept[procedure] = new SoftReference<>(node);
    }
    if (fetchedCount == fetched.length) {
      fetched = Arrays.copyOf(fetched, 2 * fetchedCount);
    }
    fetched[fetchedCount++] = procedure;
    node = Suspension.resolve(node);
    inUse[procedure] = node;
    return node;
  }

  /** Holds every node softly until its next use. */
  void loosen() {
    while (fetchedCount > 0) {
      inUse[fetched[--fetchedCount]] = null;
    }
  }

  /** Drops every node, since a computation that was cut short may have left them busy. */
  void clear() {
    loosen();
    Arrays.fill(kept, null);
  }
}
