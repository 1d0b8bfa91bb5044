package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.State;

/** A state's annotation: go up so many edges from the last symbol, then down to this child. */
record Move(int up, int down) {
  /** The annotation of a state at the end of a left side. */
  static final Move MATCH = new Move(-1, -1);

  static Move of(State state) {
    if (state.kind != State.Kind.TEST) {
      return MATCH;
    }
    Expr target = state.subject();
    if (state.depth == 0) {
      return new Move(0, target.index);
    }
    Expr at = ((Probe.Test) state.rows.get(0).probes().get(state.depth - 1)).subject();
    int up = 0;
    while (target.kind == Expr.Kind.ARGUMENT || at != target.operands[0]) {
      up++;
      if (at.kind == Expr.Kind.ARGUMENT) {
        break;
      }
      at = at.operands[0];
    }
    return new Move(up, target.index);
  }

  /** Whether the two may lie at the ends of a failure edge. */
  boolean agreesWith(Move other) {
    return up >= 0 && up == other.up && down == other.down;
  }
}
