package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import java.util.List;

/**
 * Recognises a user's {@code if}, {@code and} or {@code or}: a symbol that looks at the root of one
 * argument, and then gives an argument or a ground term.
 */
final class Selectors {
  static final int NONE = -1;

  private static final int MOST_ROWS = 5;

  private Selectors() {}

  /** The argument that the procedure selects by, or {@link #NONE} if it is no selector. */
  static int tested(Procedure procedure) {
    if (procedure.arity < 2
        || procedure.rows.size() > MOST_ROWS
        || procedure.isEffectful()
        || procedure.isNested()) {
      return NONE;
    }
    int tested = NONE;
    for (Row row : procedure.rows) {
      if (row.origin() == Row.Origin.STUCK) {
        continue;
      }
      List<Probe> probes = row.probes();
      if (row.origin() != Row.Origin.EQUATION
          || !isLeaf(row.result())
          || probes.size() > 2
          || probes.get(probes.size() - 1) != Probe.Mark.STEP) {
        return NONE;
      }
      if (probes.get(0) instanceof Probe.Test test) {
        if (tested != NONE && tested != test.subject().index) {
          return NONE;
        }
        tested = test.subject().index;
      } else if (tested == NONE) {
        return NONE;
      }
    }
    return tested;
  }

  /** Whether an expression costs nothing to build. */
  static boolean isLeaf(Expr expr) {
    return expr.kind == Expr.Kind.ARGUMENT
        || expr.kind == Expr.Kind.CONSTANT
        || expr.shared() != null;
  }
}
