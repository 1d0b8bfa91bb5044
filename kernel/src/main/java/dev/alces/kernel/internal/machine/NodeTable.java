package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Node;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earlier node with the same root and the same children. It remembers the nodes that were
 * asked for lately, in two generations of bounded size, and holds even those only softly. Losing an
 * entry costs time, and never changes a result.
 */
final class NodeTable {
  /** A generation may have one entry for so many bytes of the heap. */
  private static final int HEAP_PER_ENTRY = 4096;

  private static final int MOST_ENTRIES = 1 << 21;

  private static final class Key {
    private final Object root;
    private final Node[] children;
    private final boolean byValue;
    private final int hash;

    Key(Object root, Node[] children, boolean byValue) {
      this.root = root;
      this.children = children;
      this.byValue = byValue;
      int mixed = root.hashCode();
      for (Node child : children) {
        mixed =
            (mixed + (isValue(child) ? child.hashCode() : System.identityHashCode(child)))
                * 0x9E3779B1;
      }
      this.hash = mixed;
    }

    private boolean isValue(Node child) {
      return byValue || (child instanceof Term && !(child instanceof Compound));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Key that)
          || root != that.root
          || children.length != that.children.length) {
        return false;
      }
      for (int i = 0; i < children.length; i++) {
        Node child = children[i];
        if (child != that.children[i]
            && !(isValue(child)
                && that.isValue(that.children[i])
                && child.equals(that.children[i]))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final long capacity =
      Math.min(MOST_ENTRIES, Runtime.getRuntime().maxMemory() / HEAP_PER_ENTRY);
  private SoftReference<Map<Key, Node>> young = new SoftReference<>(null);
  private SoftReference<Map<Key, Node>> old = new SoftReference<>(null);

  /**
   * The node that is known for this root and these children, which is the fresh one if none was.
   *
   * @param byValue whether the children are normal forms, to be compared as terms
   */
  Node intern(Object root, Node[] children, boolean byValue, Node fresh) {
    Node[] resolved = new Node[children.length];
    for (int i = 0; i < resolved.length; i++) {
      resolved[i] = Suspension.resolve(children[i]);
    }
    var key = new Key(root, resolved, byValue);
    Map<Key, Node> recent = young.get();
    Node known = recent == null ? null : recent.get(key);
    if (known == null) {
      Map<Key, Node> earlier = old.get();
      known = earlier == null ? fresh : earlier.getOrDefault(key, fresh);
      if (recent == null || recent.size() >= capacity) {
        old = young;
        recent = new HashMap<>();
        young = new SoftReference<>(recent);
      }
      recent.put(key, known);
    }
    return Suspension.resolve(known);
  }

  void clear() {
    young.clear();
    old.clear();
  }
}
