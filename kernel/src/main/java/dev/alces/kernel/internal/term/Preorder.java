package dev.alces.kernel.internal.term;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a graph, shown to a visitor as a tree. It holds only the arguments still to come,
 * so an infinite list passes through in constant memory.
 */
public class Preorder {
  /** How many nodes pass between two calls of {@link #checkpoint}. */
  private static final int STRIDE = 1 << 14;

  /** It is fixed, so that round a cycle the same nodes are unfolded again. */
  private static final int LONGEST_CHAIN = 256;

  private static final int FEW = 8;

  private @Nullable Node[] pending = new Node[16];

  /** The depth of each pending node: the number of applications around it. */
  private long[] depths = new long[16];

  private int size;

  public Preorder(Node root) {
    push(root, 0);
  }

  /** The root-stable value of a node that is not known to be normal. */
  protected Term unfold(Node node, long depth) {
    return (Term) node;
  }

  /** Whether {@link #unfold} may be skipped for a node under one of the same unary symbol. */
  protected boolean skimsChains() {
    return true;
  }

  /** Called every so often, since a small graph can be a very large tree. */
  protected void checkpoint() {}

  public final void walk(TermVisitor visitor) {
    long depth = 0;
    int untilCheckpoint = STRIDE;
    while (size > 0) {
      depth = close(visitor, depth, depths[--size]);
      if (depth > 0) {
        visitor.next();
      }
      Node node = take(size);
      while (true) {
        if (--untilCheckpoint <= 0) {
          untilCheckpoint = STRIDE;
          checkpoint();
        }
        if (!(node instanceof Compound known && known.isNormal())) {
          node = unfold(node, depth);
        }
        if (node instanceof Compound.Unary unary && unary.head() instanceof Atom head) {
          node = unary.first;
          if (node.functor == Functor.of(unary)
              && visitor instanceof ChainVisitor chains
              && skimsChains()) {
            int length = 1;
            for (;
                length < LONGEST_CHAIN
                    && node.functor == Functor.of(unary)
                    && node instanceof Compound.Unary link;
                length++) {
              node = link.first;
            }
            chains.openChain(head, length);
            depth += length;
            untilCheckpoint -= length;
          } else {
            visitor.open(head, 1);
            depth++;
          }
        } else if (node instanceof Compound compound) {
          Node first = open(visitor, compound, ++depth);
          if (first == null) {
            break;
          }
          node = first;
        } else {
          visitor.leaf((Term) node);
          break;
        }
      }
    }
    close(visitor, depth, 0);
  }

  /** Opens the application, queues its later parts, and gives its first part if it has one. */
  private @Nullable Node open(TermVisitor visitor, Compound compound, long depth) {
    int arity = compound.arity();
    Term head = compound.head();
    int firstQueued = head instanceof Symbol ? 1 : 0;
    visitor.open(
        head instanceof Symbol symbol ? symbol : TermVisitor.CURRIED, arity + 1 - firstQueued);
    for (int i = arity - 1; i >= firstQueued; i--) {
      push(compound.child(i), depth);
    }
    return firstQueued == 0 ? head : arity == 0 ? null : compound.child(0);
  }

  private static long close(TermVisitor visitor, long from, long to) {
    if (from - to > FEW && visitor instanceof ChainVisitor chains) {
      chains.closeChain(from - to);
      return to;
    }
    for (long depth = from; depth > to; depth--) {
      visitor.close();
    }
    return to;
  }

  private Node take(int index) {
    Node node = Objects.requireNonNull(pending[index]);
    pending[index] = null;
    return node;
  }

  private void push(Node node, long depth) {
    if (size == depths.length) {
      pending = Arrays.copyOf(pending, 2 * size);
      depths = Arrays.copyOf(depths, 2 * size);
    }
    pending[size] = node;
    depths[size++] = depth;
  }

  /** The stamp that a walk left on a node that is not yet normal, or 0. */
  protected static int stamp(Compound node) {
    return node.memo();
  }

  protected static void stamp(Compound node, int stamp) {
    node.memo(stamp);
  }
}
