package dev.alces.kernel.internal.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Gives every expression of an automaton a slot, in the first state that needs it. What a state
 * builds stays in scope behind its edges and in its alternatives, so a subterm that a rule's
 * conditions, its right side and the following rules have in common is built once.
 */
final class Schedule implements Predicate<Expr> {
  /** Liveness takes a set for each state, which is quadratic without a bound on the slots. */
  private static final int MOST_TRACKED = 256;

  /** A result of more nodes gets its slots when it is built, so that other calls need not. */
  private static final int LONG_RESULT = 24;

  private final Procedure procedure;
  private final List<Expr> scope = new ArrayList<>();
  private final Map<Expr, Integer> slots = new HashMap<>();

  private Schedule(Procedure procedure) {
    this.procedure = procedure;
  }

  /** Fills in the states, and gives the number of slots. */
  static int assignSlots(Procedure procedure, List<State> states) {
    int frameSize = new Schedule(procedure).assign(states);
    markProgress(states, frameSize <= MOST_TRACKED);
    if (frameSize <= MOST_TRACKED) {
      markLive(states);
    }
    return frameSize;
  }

  private int assign(List<State> states) {
    int frameSize = procedure.arity;
    states.get(0).scope = procedure.arity;
    for (State state : states) {
      while (procedure.arity + scope.size() > state.scope) {
        slots.remove(scope.remove(scope.size() - 1));
      }
      if (state.kind == State.Kind.TEST || state.kind == State.Kind.RETURN) {
        state.prelude = build(state.subject());
        state.slot = slotOf(state.subject());
      }
      int filled = state.scope + state.prelude.length;
      for (State child : state.children()) {
        child.scope = filled;
      }
      if (state.alternative != null) {
        state.alternative.scope = filled;
      }
      boolean rare = state.kind == State.Kind.RETURN && state.prelude.length > LONG_RESULT;
      frameSize = Math.max(frameSize, rare ? state.scope : filled);
    }
    return frameSize;
  }

  private Op[] build(Expr root) {
    List<Expr> missing = partsFirst(root.postorder(root.shared() == procedure, this));
    Op[] ops = new Op[missing.size()];
    for (int i = 0; i < ops.length; i++) {
      Expr expr = missing.get(i);
      // A constant's rule may call the constant; a shared term's own procedure must compute it.
      boolean own = expr.shared() == procedure && procedure.functor == null;
      Procedure shared = own ? null : expr.shared();
      int[] operands = new int[shared == null ? expr.operands.length : 0];
      for (int j = 0; j < operands.length; j++) {
        operands[j] = slotOf(expr.operands[j]);
      }
      ops[i] = new Op(expr, shared, operands);
      slots.put(expr, procedure.arity + scope.size());
      scope.add(expr);
    }
    return ops;
  }

  /** The parent of a part has been tested, so it has a slot already. */
  private static List<Expr> partsFirst(List<Expr> postorder) {
    if (postorder.size() < 2) {
      return postorder;
    }
    var parts = new ArrayList<Expr>();
    var others = new ArrayList<Expr>();
    for (Expr expr : postorder) {
      (expr.kind == Expr.Kind.PART ? parts : others).add(expr);
    }
    parts.addAll(others);
    return parts;
  }

  /** Whether the expression has a slot. */
  @Override
  public boolean test(Expr expr) {
    return expr.kind == Expr.Kind.ARGUMENT || slots.containsKey(expr);
  }

  private int slotOf(Expr expr) {
    return expr.kind == Expr.Kind.ARGUMENT ? expr.index : Objects.requireNonNull(slots.get(expr));
  }

  /** Records what is known on entry to each state: the steps taken and the slots evaluated. */
  private static void markProgress(List<State> states, boolean trackSlots) {
    BitSet[] evaluated = new BitSet[states.size()];
    evaluated[0] = new BitSet();
    for (State state : states) {
      BitSet known = evaluated[state.index];
      for (Op op : state.prelude) {
        state.restartable &= op.expr.kind == Expr.Kind.PART;
      }
      if (state.kind == State.Kind.TEST && trackSlots) {
        state.evaluated = known.get(state.slot);
        known = (BitSet) known.clone();
        known.set(state.slot);
      }
      for (State child : state.children()) {
        evaluated[child.index] = known;
        child.restartable = state.restartable && state.kind == State.Kind.TEST;
      }
      if (state.alternative != null) {
        evaluated[state.alternative.index] = known;
        state.alternative.restartable &= state.restartable;
      }
      if (state.canFail()) {
        state.otherwise().restartable &= state.restartable;
      }
    }
  }

  private static void markLive(List<State> states) {
    BitSet[] liveOnEntry = new BitSet[states.size()];
    for (int i = states.size() - 1; i >= 0; i--) {
      State state = states.get(i);
      var live = new BitSet();
      for (State child : state.children()) {
        live.or(liveOnEntry[child.index]);
      }
      if (state.canFail()) {
        live.or(liveOnEntry[state.otherwise().index]);
      }
      if (state.slot >= 0) {
        live.set(state.slot);
      }
      state.live = live;
      if (state.prelude.length > 0) {
        live = (BitSet) live.clone();
        for (Op op : state.prelude) {
          for (int operand : op.operands) {
            live.set(operand);
          }
        }
        live.clear(state.scope, state.scope + state.prelude.length);
      }
      liveOnEntry[i] = live;
    }
  }
}
