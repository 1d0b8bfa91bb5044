package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that has not been reduced yet. Once it has been, it forwards to its value. Up to three
 * arguments lie in the node itself; more lie in one {@link Compound.Wide}.
 */
public final class Suspension extends Node {
  /** The most arguments that are not packed. */
  public static final int INLINE = 3;

  /** It is being reduced, or waits for another that is. */
  static final int BUSY = 1 << 30;

  /** A speculation has failed to force it, so no other will try: a long chain is descended once. */
  static final int COLD = 1 << 29;

  /** The adaptive budget cut a speculation short here. */
  static final int LEFT_OVER = 1 << 28;

  static final int PROCEDURE = LEFT_OVER - 1;
  static final int FORWARDED = -1;

  /** The procedure and the flags, or {@link #FORWARDED} with the value in {@link #first}. */
  int code;

  @Nullable Node first;
  @Nullable Node second;
  @Nullable Node third;

  public Suspension(
      int procedure, @Nullable Node first, @Nullable Node second, @Nullable Node third) {
    super(Functor.SUSPENDED);
    this.code = procedure;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** The call on these arguments. It keeps the array. */
  public static Suspension of(int procedure, Node[] arguments) {
    int n = arguments.length;
    return n > INLINE
        ? new Suspension(procedure, new Compound.Wide(Functor.SUSPENDED, arguments), null, null)
        : new Suspension(
            procedure,
            n > 0 ? arguments[0] : null,
            n > 1 ? arguments[1] : null,
            n > 2 ? arguments[2] : null);
  }

  /** The code for a call of the procedure that has halted at this depth. */
  public static int halted(int procedure, int depth) {
    return procedure | ((depth & Meter.ON_BUDGET) * (LEFT_OVER / Meter.ON_BUDGET));
  }

  /** The node at the end of the forwarding, which is a value or a call that is still open. */
  static Node resolve(Node node) {
    Node end = node;
    while (end instanceof Suspension link && link.code == FORWARDED) {
      end = Objects.requireNonNull(link.first);
    }
    return end;
  }

  /** A child of a compound. If it has been reduced, the compound now points at its value. */
  public static Node child(Node parent, int index) {
    var compound = (Compound) parent;
    Node child = compound.child(index);
    if (child instanceof Suspension link && link.code == FORWARDED) {
      child = resolve(link);
      compound.update(index, child);
    }
    return child;
  }

  /** The arguments of a call that is not busy. */
  Node[] arguments(int arity) {
    if (arity > INLINE) {
      return ((Compound.Wide) Objects.requireNonNull(first)).children;
    }
    return Arrays.copyOf(new Node[] {first, second, third}, arity);
  }

  @Nullable Node takeFirst() {
    Node taken = first;
    first = null;
    return taken;
  }

  @Nullable Node takeSecond() {
    Node taken = second;
    second = null;
    return taken;
  }

  @Nullable Node takeThird() {
    Node taken = third;
    third = null;
    return taken;
  }

  boolean isBusy() {
    return code != FORWARDED && (code & BUSY) != 0;
  }

  void forwardTo(Node value) {
    code = FORWARDED;
    first = value;
  }

  /**
   * Becomes the call that this one reduced to. Forwarding the new node to the old, and not the old
   * to the new, is what keeps a loop of tail calls in constant memory.
   */
  void absorb(Suspension call) {
    code = call.code & (PROCEDURE | LEFT_OVER);
    first = call.first;
    second = call.second;
    third = call.third;
    call.forwardTo(this);
    call.second = null;
    call.third = null;
  }
}
