package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import java.util.ArrayList;
import java.util.List;

/** Changes to a symbol's rows that change how it is evaluated, and never its results. */
public final class Rearrangement {
  private final Lexicon lexicon;

  public Rearrangement(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Puts these rows in the place of the symbol's equations. */
  public void reorder(Procedure procedure, List<Row> equations) {
    var rows = new ArrayList<>(equations);
    for (Row row : procedure.rows) {
      if (row.rule() == null) {
        rows.add(row);
      }
    }
    procedure.replaceRows(rows);
  }

  /** Gives each equation a procedure of its own, and has a race choose among them. */
  public void race(Procedure procedure) {
    var entrants = new ArrayList<Equations.Entrant>();
    Procedure otherwise = twin(procedure);
    for (Row row : procedure.rows) {
      if (row.rule() == null) {
        otherwise.rows.add(row);
      } else {
        Procedure fire = twin(procedure);
        fire.rows.add(row);
        fire.rows.add(procedure.rows.get(procedure.rows.size() - 1));
        entrants.add(new Equations.Entrant(row.leftSide(), fire));
      }
    }
    Procedure race =
        lexicon.primitive(
            procedure.arity,
            procedure.functor,
            new Equations.Race(entrants, otherwise, procedure.isNested()));
    Expr[] arguments = arguments(procedure);
    procedure.replaceRows(
        List.of(new Row(Row.Origin.INTERNAL, null, List.of(), call(race, procedure, arguments))));
    procedure.markWordArithmetic(false);
  }

  /** Has the symbol normalise its arguments, and look the call up in the run's table. */
  public void memoize(Procedure procedure) {
    if (procedure.arity == 0 || procedure.isEffectful()) {
      return;
    }
    Procedure body = twin(procedure);
    body.rows.addAll(procedure.rows);
    Expr[] arguments = arguments(procedure);
    var probes = new ArrayList<Probe>(List.of(Probe.Mark.GUARD));
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Expr.call(lexicon.procedures().get(Procedure.NORMALIZE), arguments[i]);
      probes.add(new Probe.Test(arguments[i], Label.ANY));
    }
    Procedure table = lexicon.primitive(procedure.arity, null, new Equations.Memo(body));
    procedure.replaceRows(
        List.of(new Row(Row.Origin.INTERNAL, null, probes, Expr.call(table, arguments))));
    procedure.markWordArithmetic(false);
  }

  /** An empty procedure whose calls are calls of the same symbol. */
  private Procedure twin(Procedure procedure) {
    Procedure twin = lexicon.procedure(procedure.arity, procedure.functor);
    if (procedure.isEffectful()) {
      twin.markEffectful();
    }
    return twin;
  }

  private static Expr call(Procedure callee, Procedure caller, Expr[] arguments) {
    if (caller.isEffectful()) {
      callee.markEffectful();
    }
    return Expr.call(callee, arguments);
  }

  private static Expr[] arguments(Procedure procedure) {
    Expr[] arguments = new Expr[procedure.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Expr.argument(i);
    }
    return arguments;
  }
}
