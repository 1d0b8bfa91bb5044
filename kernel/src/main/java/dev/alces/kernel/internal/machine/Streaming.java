package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Preorder;

/**
 * A walk that reduces each node as it comes to it. Going round a cycle reduces nothing, so from
 * then on each node is charged as a step.
 *
 * <p>A cycle is found by Brent's method on the path from the root. The landmark is a stamp on a
 * node and not a reference to it, which would hold an infinite list from there on.
 */
final class Streaming extends Preorder {
  private final Machine machine;
  private int landmark;

  /** The depth of the landmark; the walk is inside it for as long as it stays deeper. */
  private long landmarkDepth = Long.MAX_VALUE;

  private boolean cyclic;

  Streaming(Machine machine, Node root) {
    super(root);
    this.machine = machine;
  }

  @Override
  protected Term unfold(Node node, long depth) {
    Term stable = node instanceof Suspension ? machine.evaluate(node) : (Term) node;
    if (cyclic) {
      machine.charge(null);
    } else if (stable instanceof Compound compound && !compound.isNormal()) {
      if (depth > landmarkDepth && stamp(compound) == landmark) {
        cyclic = true;
      } else if (depth <= landmarkDepth || depth > 2 * landmarkDepth) {
        landmark = machine.nextStamp();
        landmarkDepth = depth;
        stamp(compound, landmark);
      }
    }
    return stable;
  }

  @Override
  protected void checkpoint() {
    machine.poll();
  }
}
