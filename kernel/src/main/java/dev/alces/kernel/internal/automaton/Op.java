package dev.alces.kernel.internal.automaton;

import org.jspecify.annotations.Nullable;

/** The making of one node of an expression, from the nodes in some slots. */
public final class Op {
  public final Expr expr;

  /** The procedure whose kept value this is; then there are no operands. */
  public final @Nullable Procedure shared;

  public final int[] operands;

  Op(Expr expr, @Nullable Procedure shared, int[] operands) {
    this.expr = expr;
    this.shared = shared;
    this.operands = operands;
  }

  /** Whether this makes a new call. */
  public boolean isCall() {
    return shared == null && expr.kind == Expr.Kind.CALL;
  }
}
