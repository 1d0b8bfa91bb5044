package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.machine.Code;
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
    return slots(states) <= MOST_SLOTS && bytes(states) <= MOST_BYTES;
  }

  static int slots(List<State> states) {
    int slots = 0;
    for (State state : states) {
      slots = Math.max(slots, state.scope + state.prelude.length);
    }
    return slots;
  }

  /** An upper bound on the size of the code for these states. */
  static long bytes(List<State> states) {
    long bytes = states.isEmpty() ? 0 : 80 + 16L * states.get(0).scope;
    for (State state : states) {
      int filled = state.scope + state.prelude.length;
      boolean halts = state.kind != State.Kind.COUNT && state.kind != State.Kind.RETURN;
      int saved = state.live == null ? filled : state.live.cardinality();
      bytes += state.kind == State.Kind.TEST ? 64 + 16L * state.edges().labels().size() : 20;
      bytes += halts && !state.restartable ? 24 + 7L * saved : 0;
      bytes += HoleLoop.extraBytes(state);
      for (Op op : state.prelude) {
        bytes +=
            (op.expr.kind == Expr.Kind.CONSTANT ? 16 : 36)
                + (op.operands.length > 1 ? 7L : 2L) * op.operands.length;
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
