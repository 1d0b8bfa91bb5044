package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.machine.Code;
import dev.alces.kernel.internal.machine.Suspension;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one generated method does.
 *
 * @param id the number under which {@link Code#enter} finds it
 * @param states the states that the method holds as code
 * @param shapes for a table, the compiled code after each of its steps
 */
@SuppressWarnings("ArrayRecordComponent") // Units are never compared.
record Unit(
    Kind kind,
    int id,
    Automaton automaton,
    List<State> states,
    Code.@Nullable Shape @Nullable [] shapes) {

  /** The three kinds of method. */
  enum Kind {
    /** A whole procedure. */
    WHOLE,
    /** A procedure too large for one method. It hands its arguments to the interpreter. */
    TABLE,
    /** All that follows a step of a table, for every rule of one shape. */
    SHAPE
  }

  /** HotSpot compiles no method of more than 8,000 bytes. */
  private static final int MOST_BYTES = 7900;

  /** A method has at most 255 parameters, and reaches as many locals without a wide prefix. */
  static final int MOST_SLOTS = 240;

  static boolean fits(List<State> states) {
    return bytes(states) <= MOST_BYTES && slots(states) <= MOST_SLOTS;
  }

  static int slots(List<State> states) {
    int slots = 0;
    for (State state : states) {
      slots = Math.max(slots, state.scope + state.prelude.length);
    }
    return slots;
  }

  /** An estimate, on the high side, of the size of the code for these states. */
  static long bytes(List<State> states) {
    long bytes = states.isEmpty() ? 0 : 80 + 16L * states.get(0).scope;
    for (int i = 0; i < states.size() && bytes <= MOST_BYTES; i++) {
      State state = states.get(i);
      int filled = state.scope + state.prelude.length;
      boolean halts = state.kind != State.Kind.COUNT && state.kind != State.Kind.RETURN;
      int saved = state.live == null ? filled : state.live.cardinality();
      bytes += state.kind == State.Kind.TEST ? 44 + 12L * state.edges().labels().size() : 12;
      bytes += halts && !state.restartable ? 24 + 4L * saved + 3L * filled : 0;
      bytes += HoleLoop.extraBytes(state);
      for (Op op : state.prelude) {
        int operands = op.operands.length;
        bytes += op.isCall() ? 30 + filled : op.expr.kind == Expr.Kind.CONSTANT ? 14 : 26;
        bytes += (operands > Suspension.INLINE ? 6L : 2L) * operands;
      }
    }
    return bytes;
  }

  String name() {
    var functor = automaton.procedure.functor;
    String symbol = functor == null ? "" : functor.head().toString();
    var name = new StringBuilder();
    for (int i = 0; i < Math.min(symbol.length(), 40); i++) {
      name.append(Character.isLetterOrDigit(symbol.charAt(i)) ? symbol.charAt(i) : '_');
    }
    return name.append('$').append(id).toString();
  }

  String descriptor() {
    return Jvm.procedure(kind == Kind.SHAPE ? 1 : automaton.procedure.arity);
  }
}
