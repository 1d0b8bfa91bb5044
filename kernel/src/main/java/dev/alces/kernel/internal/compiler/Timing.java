package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Lexicon;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides when each call is made. A call that is certainly needed is made at once. One that is
 * likely to be needed and to end is speculated: it runs on a budget of steps, and what is left of
 * it after that is a suspension. So no choice made here can change a result.
 */
final class Timing {
  /** When a call is made. */
  enum Mode {
    NOW,
    /** No call, but a part that is about to be tested: worth looking through a forwarded node. */
    INSPECTED,
    /** Speculated on a large, fixed budget: it is needed unless some term is stuck. */
    PROBABLE,
    /** Speculated on the run's adaptive budget. */
    POSSIBLE,
    /** Now if its operands are machine words, as the interpreter does it. */
    IF_WORDS,
    SUSPENDED
  }

  // How sure it is that a node will be needed.
  private static final int UNLIKELY = 0;
  private static final int ON_SOME_PATHS = 1;
  private static final int KEPT = 2;
  private static final int UNLESS_STUCK = 3;
  private static final int CERTAIN = 4;

  final Strictness certain;

  private final Strictness unlessStuck;
  final CallGraph calls;
  private final boolean speculate;
  private final Map<Procedure, Long> kept = new HashMap<>();

  /** Without speculation, compiled code takes exactly the interpreter's steps. */
  Timing(Lexicon lexicon, boolean speculate) {
    List<Procedure> procedures = lexicon.procedures();
    this.calls = new CallGraph(procedures);
    this.speculate = speculate;
    this.unlessStuck = new Strictness(procedures, calls, true);
    this.certain =
        Strictness.stuckTermsSpread(lexicon)
            ? unlessStuck
            : new Strictness(procedures, calls, false);
  }

  /** The mode of each operation of the state's prelude. All but calls are made now. */
  Mode[] of(State state) {
    Op[] ops = state.prelude;
    int[] demand = demands(state);
    Mode[] modes = new Mode[ops.length];
    for (int i = 0; i < ops.length; i++) {
      Op op = ops[i];
      if (!op.isCall() || demand[i] == CERTAIN) {
        modes[i] =
            op.expr.kind == Expr.Kind.PART && demand[i] >= UNLESS_STUCK ? Mode.INSPECTED : Mode.NOW;
        continue;
      }
      Procedure callee = op.expr.callee();
      boolean ready = true;
      for (int j = 0; j < op.operands.length; j++) {
        int operand = op.operands[j] - state.scope;
        ready &= operand < 0 || modes[operand] != Mode.SUSPENDED || !unlessStuck.needs(callee, j);
      }
      boolean worthwhile =
          demand[i] == KEPT || (demand[i] == ON_SOME_PATHS && !calls.isRecursive(callee));
      if (speculate && demand[i] == UNLESS_STUCK && !callee.isEffectful()) {
        modes[i] = Mode.PROBABLE;
      } else if (speculate && ready && worthwhile && calls.isStructural(callee)) {
        modes[i] = Mode.POSSIBLE;
      } else {
        modes[i] = ready && callee.isWordArithmetic() ? Mode.IF_WORDS : Mode.SUSPENDED;
      }
    }
    return modes;
  }

  /** The subject is needed. Demand flows from each node to its operands, and weakens on the way. */
  private int[] demands(State state) {
    Op[] ops = state.prelude;
    int[] demand = new int[ops.length];
    Arrays.fill(demand, UNLIKELY);
    if (ops.length > 0) {
      demand[ops.length - 1] = CERTAIN;
    }
    boolean stuck = state.rows.get(0).origin() == Row.Origin.STUCK;
    for (int i = ops.length - 1; i >= 0; i--) {
      Op op = ops[i];
      for (int j = 0; j < op.operands.length; j++) {
        int operand = op.operands[j] - state.scope;
        if (operand >= 0) {
          int passed = op.isCall() ? demandOf(op.expr.callee(), j) : stuck ? UNLIKELY : KEPT;
          demand[operand] = Math.max(demand[operand], Math.min(demand[i], passed));
        }
      }
    }
    return demand;
  }

  private int demandOf(Procedure callee, int argument) {
    if (certain.needs(callee, argument)) {
      return CERTAIN;
    }
    if (unlessStuck.needs(callee, argument)) {
      return UNLESS_STUCK;
    }
    long always = kept.computeIfAbsent(callee, Timing::usedByEveryRow);
    return (always & Expr.argument(argument).uses) != 0 ? KEPT : ON_SOME_PATHS;
  }

  private static long usedByEveryRow(Procedure procedure) {
    long always = -1;
    for (Row row : procedure.rows) {
      long uses = row.result().uses;
      for (Probe probe : row.probes()) {
        uses |= probe instanceof Probe.Test test ? test.subject().uses : 0;
      }
      always &= uses;
    }
    return always;
  }
}
