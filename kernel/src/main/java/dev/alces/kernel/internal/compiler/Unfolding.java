package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a needed call of a selector into a test, so that only the chosen branch is ever built.
 *
 * <pre>
 * l = C[if(c, a, b)]   becomes   l = C[a] if c is true;  l = C[b] if c is false;  l = C[stuck]
 * </pre>
 */
final class Unfolding {
  /** Each unfolding copies the context, so their number in one row is bounded. */
  private static final int MOST_PER_ROW = 12;

  /** A row larger than this would not be compiled anyway. */
  private static final int LARGEST_RESULT = 400;

  private final Strictness strictness;

  /** What the procedure's conditions compute. It has a slot already, which must stay shared. */
  private final Set<Expr> tested = new HashSet<>();

  private Unfolding(Strictness strictness) {
    this.strictness = strictness;
  }

  static Automaton of(Procedure procedure, Strictness strictness) {
    List<Row> rows = new Unfolding(strictness).unfold(procedure.rows);
    List<Probe> early = needsOfConditions(procedure, rows, strictness);
    if (early.isEmpty() && rows.size() == procedure.rows.size()) {
      return procedure.automaton();
    }
    rows.replaceAll(
        row -> {
          var probes = new ArrayList<>(early);
          probes.addAll(row.probes());
          return row.with(probes, row.result());
        });
    return Automaton.of(procedure, rows);
  }

  /**
   * Tests for the arguments that the procedure needs and its conditions use. A call that halts on
   * one before its first step is one small suspension; in the middle of a condition it would be a
   * whole frame.
   */
  private static List<Probe> needsOfConditions(
      Procedure procedure, List<Row> rows, Strictness strictness) {
    long used = 0;
    for (Row row : rows) {
      for (Probe probe : row.probes()) {
        used |=
            probe instanceof Probe.Test test && !test.subject().isPosition()
                ? test.subject().uses
                : 0;
      }
    }
    var tests = new ArrayList<Probe>();
    for (int i = 0; i < procedure.arity; i++) {
      Expr argument = Expr.argument(i);
      if ((used & argument.uses) != 0 && strictness.needs(procedure, i)) {
        tests.add(new Probe.Test(argument, Label.ANY));
      }
    }
    return tests;
  }

  private List<Row> unfold(List<Row> rows) {
    for (Row row : rows) {
      for (Probe probe : row.probes()) {
        if (probe instanceof Probe.Test test) {
          tested.addAll(test.subject().postorder(false, tested::contains));
        }
      }
    }
    var unfolded = new ArrayList<Row>();
    var pending = new ArrayDeque<Row>();
    for (Row original : rows) {
      pending.push(original);
      for (int count = 0; !pending.isEmpty(); ) {
        Row row = pending.pop();
        Expr call =
            count < MOST_PER_ROW && row.origin() == Row.Origin.EQUATION
                ? neededSelection(row)
                : null;
        if (call == null) {
          unfolded.add(row);
          continue;
        }
        count++;
        tested.addAll(call.operands[Selectors.tested(call.callee())].postorder());
        List<Row> cases = call.callee().rows;
        for (int i = cases.size() - 1; i >= 0; i--) {
          pending.push(inline(row, call, cases.get(i)));
        }
      }
    }
    return unfolded;
  }

  /** The outermost call of a selector that the result needs and that has a branch worth saving. */
  private @Nullable Expr neededSelection(Row row) {
    var needed = new ArrayDeque<Expr>();
    needed.add(row.result());
    for (int visits = 0; !needed.isEmpty() && visits < LARGEST_RESULT; visits++) {
      Expr expr = needed.pop();
      if (expr.kind != Expr.Kind.CALL || expr.shared() != null || tested.contains(expr)) {
        continue;
      }
      int selecting = Selectors.tested(expr.callee());
      for (int i = 0; i < expr.operands.length; i++) {
        Expr operand = expr.operands[i];
        if (selecting != Selectors.NONE
            && i != selecting
            && !Selectors.isLeaf(operand)
            && operand.kind != Expr.Kind.PART) {
          return row.result().postorder().size() <= LARGEST_RESULT ? expr : null;
        }
        if (strictness.needs(expr.callee(), i)) {
          needed.add(operand);
        }
      }
    }
    return null;
  }

  /** The row for one case of the selector. */
  private static Row inline(Row row, Expr call, Row selected) {
    var probes = new ArrayList<>(row.probes());
    for (Probe probe : selected.probes()) {
      probes.add(
          probe instanceof Probe.Test test
              ? new Probe.Test(call.operands[test.subject().index], test.label())
              : Probe.Mark.COUNT);
    }
    Expr branch = selected.result();
    if (selected.origin() == Row.Origin.STUCK) {
      branch = branch.over(call.operands);
    } else if (branch.kind == Expr.Kind.ARGUMENT) {
      branch = call.operands[branch.index];
    }
    return new Row(selected.origin(), row.rule(), probes, replace(row.result(), call, branch));
  }

  private static Expr replace(Expr root, Expr old, Expr replacement) {
    Map<Expr, Expr> changed = new HashMap<>(Map.of(old, replacement));
    for (Expr expr : root.postorder(false, old::equals)) {
      Expr[] operands = expr.operands.clone();
      boolean affected = false;
      for (int i = 0; i < operands.length && expr.shared() == null; i++) {
        affected |= changed.containsKey(operands[i]);
        operands[i] = changed.getOrDefault(operands[i], operands[i]);
      }
      if (affected) {
        changed.put(expr, expr.over(operands));
      }
    }
    return changed.getOrDefault(root, root);
  }
}
