package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.term.Node;
import org.jspecify.annotations.Nullable;

/** A call in the middle of its automaton: a state, and the slots that are filled there. */
public final class Frame extends Coroutine {
  public final State state;
  public final Node[] slots;

  /** For a frame that compiled code takes over, the constants of its {@link Code.Shape}. */
  public final Object[] constants;

  /** The compiled code of the automaton's other rules. */
  final Code.@Nullable Shape @Nullable [] shapes;

  Frame(State state, Node[] slots, Object[] constants, Code.@Nullable Shape @Nullable [] shapes) {

    this.state = state;
    this.slots = slots;
    this.constants = constants;
    this.shapes = shapes;
  }

  @Override
  protected Node resume(Machine machine, int depth) {
    return Interpreter.resume(machine, depth, this);
  }
}
