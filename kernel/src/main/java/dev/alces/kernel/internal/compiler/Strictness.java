package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Lexicon;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;

/**
 * Which arguments a call makes root-stable on every path: the greatest fixed point over the
 * automata. Sets of arguments are bit masks, and arguments past the 63rd count as lazy.
 *
 * <p>A stuck call is a value, and makes no argument root-stable by itself. But where a stuck term
 * can only make its context stuck, it ends up in a normal form, which needs all its arguments. So
 * the analysis can be run with or without counting the stuck paths.
 */
final class Strictness {
  private static final int TRACKED = Long.SIZE - 1;

  private final boolean ignoreStuck;
  private final long[] needed;

  Strictness(List<Procedure> procedures, CallGraph calls, boolean ignoreStuck) {
    this.ignoreStuck = ignoreStuck;
    this.needed = new long[procedures.size()];
    needed[Procedure.NORMALIZE] = 0b1;
    needed[Procedure.EQUAL] = 0b11;
    var pending = new ArrayDeque<Procedure>();
    var queued = new BitSet();
    for (Procedure procedure : procedures) {
      if (Compiler.isFunction(procedure)) {
        needed[procedure.id] = (1L << Math.min(procedure.arity, TRACKED)) - 1;
        pending.add(procedure);
        queued.set(procedure.id);
      }
    }
    while (!pending.isEmpty()) {
      Procedure procedure = pending.pop();
      queued.clear(procedure.id);
      long now = needed[procedure.id] & analyse(procedure);
      if (now != needed[procedure.id]) {
        needed[procedure.id] = now;
        for (Procedure caller : calls.callers(procedure)) {
          if (!queued.get(caller.id)) {
            queued.set(caller.id);
            pending.add(caller);
          }
        }
      }
    }
  }

  boolean needs(Procedure procedure, int argument) {
    return argument < TRACKED && (needed[procedure.id] >> argument & 1) != 0;
  }

  private long analyse(Procedure procedure) {
    List<State> states = procedure.automaton().states;
    long[] ofSlot = new long[Unit.slots(states)];
    for (int i = 0; i < Math.min(procedure.arity, TRACKED); i++) {
      ofSlot[i] = 1L << i;
    }
    long[] from = new long[states.size()];
    for (State state : states) {
      int slot = state.scope;
      for (Op op : state.prelude) {
        ofSlot[slot++] = op.isCall() ? ofCall(op, ofSlot) : 0;
      }
      from[state.index] = state.slot < 0 ? 0 : ofSlot[state.slot];
    }
    for (int i = states.size() - 1; i >= 0; i--) {
      State state = states.get(i);
      long always = state.canFail() ? from[state.otherwise().index] : -1;
      for (State child : state.children()) {
        always &= from[child.index];
      }
      boolean ends = state.kind == State.Kind.RETURN && !(ignoreStuck && isStuck(state));
      from[i] |= ends ? 0 : always;
    }
    return from[0];
  }

  /** A selector also needs what all of its branches need. */
  private long ofCall(Op call, long[] ofSlot) {
    Procedure callee = call.expr.callee();
    long mask = 0;
    for (int i = 0; i < call.operands.length; i++) {
      mask |= needs(callee, i) ? ofSlot[call.operands[i]] : 0;
    }
    if (ignoreStuck && Selectors.tested(callee) != Selectors.NONE) {
      long always = -1;
      for (Row row : callee.rows) {
        if (row.origin() != Row.Origin.STUCK) {
          always &=
              row.result().kind == Expr.Kind.ARGUMENT
                  ? ofSlot[call.operands[row.result().index]]
                  : 0;
        }
      }
      mask |= always;
    }
    return mask;
  }

  private static boolean isStuck(State state) {
    return state.kind == State.Kind.RETURN && state.rows.get(0).origin() == Row.Origin.STUCK;
  }

  /**
   * Whether a test that meets a stuck term has either normalised it already, or makes its own call
   * a stuck term that contains it.
   */
  static boolean stuckTermsSpread(Lexicon lexicon) {
    for (Procedure procedure : lexicon.procedures()) {
      if (procedure.isEffectful() || lexicon.innermost) {
        return false;
      }
      if (procedure.id > Procedure.ARRANGE && procedure.primitive == null && hasTests(procedure)) {
        for (State state : procedure.automaton().states) {
          if (state.kind == State.Kind.TEST && !spreads(state, lexicon)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean hasTests(Procedure procedure) {
    return procedure.arity > 0 || procedure.rows.get(0).probes().size() > 1;
  }

  private static boolean spreads(State test, Lexicon lexicon) {
    Expr subject = test.subject();
    if (subject.kind == Expr.Kind.CALL && subject.callee().id < Procedure.THEN) {
      return true;
    }
    for (Label label : test.edges().labels()) {
      if (label.kind == Label.Kind.FUNCTOR && lexicon.entry(label.functor()).definition() != null) {
        return false;
      }
    }
    return subject.isPosition() && test.canFail() && isStuck(test.otherwise());
  }
}
