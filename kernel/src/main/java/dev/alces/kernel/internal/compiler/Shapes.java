package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.machine.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits a large symbol. Its left sides stay in the automaton's tables, where their number costs
 * nothing. What follows each left side is compiled, and rules that differ only in their constants
 * share one method, so that thousands of similar equations warm up as fast as one.
 */
final class Shapes {
  private Shapes() {}

  /** Adds the table and its shapes to the units. A shape's id is its place in the list. */
  static void split(Automaton automaton, Timing timing, List<@Nullable Unit> units) {
    List<State> states = automaton.states;
    var shapes = new Code.@Nullable Shape[states.size()];
    Map<List<Object>, Integer> known = new HashMap<>();
    for (State step : states) {
      if (step.kind != State.Kind.STEP) {
        continue;
      }
      int end = step.index + 1;
      while (end < states.size() && states.get(end).depth > step.depth) {
        end++;
      }
      List<State> body = states.subList(step.index + 1, end);
      if (Unit.fits(body)) {
        Integer id = known.putIfAbsent(outline(body, timing), units.size());
        if (id == null) {
          id = units.size();
          units.add(new Unit(Unit.Kind.SHAPE, id, automaton, body, null));
        }
        shapes[step.index] = new Code.Shape(id, constants(body));
      }
    }
    int id = automaton.procedure.id;
    units.set(id, new Unit(Unit.Kind.TABLE, id, automaton, List.of(), shapes));
  }

  /** All that the code for these states depends on, other than their {@link #constants}. */
  private static List<Object> outline(List<State> body, Timing timing) {
    int first = body.get(0).index;
    var outline = new ArrayList<Object>();
    for (State state : body) {
      outline.addAll(
          Arrays.asList(
              state.kind, state.depth, state.scope, state.slot, state.evaluated, state.live));
      outline.addAll(state.edges().labels());
      outline.add(state.canFail() ? Math.min(body.size(), state.otherwise().index - first) : -1);
      outline.addAll(Arrays.asList(timing.of(state)));
      for (Op op : state.prelude) {
        Expr expr = op.expr;
        outline.add(op.shared != null ? "shared" : op.isCall() ? expr.callee() : expr.kind);
        outline.add(expr.index);
        outline.add(expr.arity);
        for (int operand : op.operands) {
          outline.add(operand);
        }
      }
    }
    return outline;
  }

  /** Each state, followed by what each operation of its prelude refers to. */
  private static Object[] constants(List<State> body) {
    var constants = new ArrayList<Object>();
    for (State state : body) {
      constants.add(state);
      for (Op op : state.prelude) {
        constants.add(constantOf(op));
      }
    }
    return constants.toArray();
  }

  static Object constantOf(Op op) {
    if (op.shared != null) {
      return op.shared;
    }
    return switch (op.expr.kind) {
      case CONSTANT -> op.expr.constant();
      case BUILD -> op.expr.functor();
      default -> op;
    };
  }
}
