package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Who calls whom, and what follows from that about how long a call can take. */
final class CallGraph {
  /** A call is descending if it passes a proper part of what its caller matched. */
  private record Call(Procedure caller, boolean descending) {}

  private final List<Procedure> procedures;
  private final List<List<Call>> callsOf = new ArrayList<>();
  private final BitSet recursive;
  private final BitSet unbounded;

  CallGraph(List<Procedure> procedures) {
    this.procedures = procedures;
    for (int i = 0; i < procedures.size(); i++) {
      callsOf.add(new ArrayList<>(0));
    }
    for (Procedure caller : procedures) {
      if (Compiler.isFunction(caller)) {
        for (State state : caller.automaton().states) {
          addCalls(caller, state);
        }
      }
    }
    recursive = reachingCycle(true);
    unbounded = reachingCycle(false);
    for (Procedure procedure : procedures) {
      if (procedure.primitive != null) {
        unbounded.set(procedure.id);
      }
    }
    spreadToCallers(unbounded);
  }

  private void addCalls(Procedure caller, State state) {
    for (Op op : state.prelude) {
      if (op.isCall()) {
        boolean descending = false;
        for (Expr operand : op.expr.operands) {
          descending |= operand.kind == Expr.Kind.PART && operand.isPosition();
        }
        callsOf.get(op.expr.callee().id).add(new Call(caller, descending));
      }
    }
  }

  List<Procedure> callers(Procedure callee) {
    var callers = new ArrayList<Procedure>();
    for (Call call : callsOf.get(callee.id)) {
      callers.add(call.caller());
    }
    return callers;
  }

  /** Whether the procedure can reach a cycle of calls. */
  boolean isRecursive(Procedure procedure) {
    return recursive.get(procedure.id);
  }

  /**
   * Whether the procedure reaches no Java code, and every cycle of calls that it reaches descends.
   * This only chooses what to speculate: it is the budget that makes a speculation end.
   */
  boolean isStructural(Procedure procedure) {
    return !unbounded.get(procedure.id);
  }

  /** Removes procedures that call nothing until none is left. The others reach a cycle. */
  private BitSet reachingCycle(boolean countDescending) {
    int[] outgoing = new int[procedures.size()];
    for (List<Call> calls : callsOf) {
      for (Call call : calls) {
        outgoing[call.caller().id] += countDescending || !call.descending() ? 1 : 0;
      }
    }
    var remaining = new BitSet();
    var leaves = new ArrayDeque<Procedure>();
    for (Procedure procedure : procedures) {
      if (outgoing[procedure.id] == 0) {
        leaves.add(procedure);
      } else {
        remaining.set(procedure.id);
      }
    }
    while (!leaves.isEmpty()) {
      for (Call call : callsOf.get(leaves.pop().id)) {
        if ((countDescending || !call.descending()) && --outgoing[call.caller().id] == 0) {
          remaining.clear(call.caller().id);
          leaves.add(call.caller());
        }
      }
    }
    return remaining;
  }

  private void spreadToCallers(BitSet marked) {
    var pending = new ArrayDeque<Procedure>();
    for (int id = marked.nextSetBit(0); id >= 0; id = marked.nextSetBit(id + 1)) {
      pending.add(procedures.get(id));
    }
    while (!pending.isEmpty()) {
      for (Procedure caller : callers(pending.pop())) {
        if (!marked.get(caller.id)) {
          marked.set(caller.id);
          pending.add(caller);
        }
      }
    }
  }
}
