package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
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
  static final TermVisitor NOBODY =
      new TermVisitor() {
        @Override
        public void leaf(Term leaf) {}

        @Override
        public void open(Symbol head, int arity) {}

        @Override
        public void next() {}

        @Override
        public void close() {}
      };

  private final Machine machine;
  private final boolean finite;
  private int landmark;

  /** The depth of the landmark; the walk is inside it for as long as it stays deeper. */
  private long landmarkDepth = Long.MAX_VALUE;

  private boolean cyclic;

  /** A walk that is only there to reduce ends at a cycle. */
  Streaming(Machine machine, Node root, boolean finite) {
    super(root);
    this.finite = finite;
    this.machine = machine;
  }

  @Override
  protected Term unfold(Node node, long depth) {
    if (machine.tracer != null) {
      machine.tracer.reaches(node);
    }
    Term stable = node instanceof Suspension ? machine.evaluate(node) : (Term) node;
    if (cyclic && finite) {
      throw Normalizer.infinite(machine);
    }
    if (cyclic) {
      machine.charge(null);
    } else if (stable instanceof Compound compound
        && !compound.isNormal()
        && Functor.of(compound).owner == machine.lexicon.owner) {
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
  protected boolean skimsChains() {
    return !cyclic && machine.tracer == null;
  }

  @Override
  protected void checkpoint() {
    machine.poll();
  }
}
