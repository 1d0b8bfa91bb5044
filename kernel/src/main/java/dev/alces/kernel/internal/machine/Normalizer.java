package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Word;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Normal forms and their equality, as procedures that can halt like any other. A finished node is
 * marked, so no part of a graph is normalised twice.
 */
public final class Normalizer {
  /** The bytes of Java stack that one level of a term takes, at most. */
  private static final int FRAME = 256;

  private Normalizer() {}

  /** The normal form of a node, or else a suspension for it. */
  public static Node normalize(Machine machine, int depth, Node node) {
    return isNormal(node) ? node : finish(machine, depth, node);
  }

  private static boolean isNormal(Node node) {
    return Functor.of(node) != Functor.SUSPENDED && !(node instanceof Compound c && !c.isNormal());
  }

  private static Node finish(Machine machine, int depth, Node node) {
    if (node instanceof Suspension) {
      node = machine.force(node, depth);
    }
    if (isNormal(node)) {
      return node;
    }
    if (node instanceof Compound compound && depth >= 0) {
      return children(machine, depth - FRAME, compound, 0);
    }
    if (node instanceof Compound) {
      machine.halt();
    }
    return new Suspension(Procedure.NORMALIZE, node, null, null);
  }

  private static Node children(Machine machine, int depth, Compound parent, int from) {
    for (int i = from; i < parent.arity(); i++) {
      Node child = parent.child(i);
      if (!isNormal(child)) {
        Node done = finish(machine, depth, child);
        if (done instanceof Suspension) {
          return new Suspension(Procedure.NORMALIZE_REST, parent, new Word(i), done);
        }
        if (done != child) {
          parent.update(i, done);
        }
      }
    }
    if (!parent.isNormal()) {
      parent.markNormal();
    }
    return parent;
  }

  /** Waits for the normal form of one child of the parent, then finishes the others. */
  static Node resume(
      Machine machine,
      int depth,
      @Nullable Node parent,
      @Nullable Node index,
      @Nullable Node child) {
    Node done = machine.force(Objects.requireNonNull(child), depth);
    if (done instanceof Suspension) {
      return new Suspension(Procedure.NORMALIZE_REST, parent, index, done);
    }
    var compound = (Compound) Objects.requireNonNull(parent);
    int i = (int) ((Word) Objects.requireNonNull(index)).word;
    compound.update(i, done);
    return children(machine, depth - FRAME, compound, i + 1);
  }

  /** Whether two nodes have the same normal form, or else a suspension for the answer. */
  public static Node equal(Machine machine, int depth, Node left, Node right) {
    left = normalize(machine, depth, left);
    if (!(left instanceof Suspension)) {
      right = normalize(machine, depth, right);
      if (!(right instanceof Suspension)) {
        return (same(machine, left, right) ? machine.lexicon.same : machine.lexicon.different)
            .constant;
      }
    }
    return new Suspension(Procedure.EQUAL, left, right, null);
  }

  private static boolean same(Machine machine, Node left, Node right) {
    if (left == right) {
      return true;
    }
    if (Functor.of(left) != Functor.of(right) && Functor.of(left).tag != Functor.UNKNOWN) {
      return false;
    }
    if (left instanceof Word a && right instanceof Word b) {
      return a.word == b.word;
    }
    machine.chore();
    return ((Term) left).compareTo((Term) right) == 0;
  }

  /** Stops the run if it is normalising a node inside that same node, which would never end. */
  static void refuseCycle(Machine machine, List<Suspension> agenda) {
    Set<Node> open = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Suspension waiting : agenda) {
      if ((waiting.code & Suspension.PROCEDURE) == Procedure.NORMALIZE_REST
          && !open.add(waiting.first)) {
        throw infinite(machine);
      }
    }
  }

  static Stopped infinite(Machine machine) {
    return machine.stopped(
        Stop.Reason.INFINITE_TERM, "a term contains itself, so it has no finite normal form");
  }
}
