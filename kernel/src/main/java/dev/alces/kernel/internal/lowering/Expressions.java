package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.ExprTable;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Functor;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the expressions of a program, and decides which ground ones a run keeps. */
final class Expressions {
  private final Lexicon lexicon;
  private final ExprTable table = new ExprTable();

  /**
   * The ground expressions that something uses, and those of them that are built more than once.
   */
  private final Set<Expr> used = new HashSet<>();

  private final Set<Expr> reused = new LinkedHashSet<>();

  Expressions(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  Expr argument(int index) {
    return lexicon.positions.intern(Expr.argument(index));
  }

  Expr part(Expr parent, int arity, int index) {
    return make(Expr.part(parent, arity, index), lexicon.positions);
  }

  Expr call(int procedure, Expr... operands) {
    return make(Expr.call(lexicon.procedures().get(procedure), operands));
  }

  Expr build(Functor functor, Expr... operands) {
    return make(Expr.build(functor, operands));
  }

  Expr symbol(Symbol symbol) {
    return node(lexicon.intern(symbol, Functor.BARE));
  }

  /** The expression for a term whose heads are symbols and whose variables are all bound. */
  Expr of(Term term, Map<Variable, Expr> bindings) {
    return new Fold<Expr>() {
      @Override
      protected @Nullable Expr whole(Term subterm) {
        if (subterm instanceof Symbol symbol) {
          return symbol(symbol);
        }
        if (subterm instanceof Variable variable) {
          return Objects.requireNonNull(bindings.get(variable));
        }
        return subterm instanceof Application ? null : table.intern(Expr.constant(subterm));
      }

      @Override
      protected boolean remembers(Application application, Expr expr) {
        return expr.pure;
      }

      @Override
      protected Expr head(Term head) {
        return argument(0);
      }

      @Override
      protected Expr combine(Application application, Expr unused, List<Expr> arguments) {
        var entry = lexicon.intern((Symbol) application.head(), arguments.size());
        return node(entry, arguments.toArray(new Expr[0]));
      }
    }.over(term);
  }

  private Expr node(Lexicon.Entry entry, Expr... operands) {
    Procedure definition = entry.definition();
    if (entry.hasTheory()) {
      return make(
          Expr.call(
              definition == null ? lexicon.arranging() : definition,
              build(entry.functor, operands)));
    }
    if (definition != null) {
      Expr call = make(Expr.call(definition, operands));
      if (definition.isShared()) {
        call.shareThrough(definition);
      }
      return call;
    }
    if (entry.functor.arity == Functor.BARE) {
      return table.intern(Expr.constant(entry.constant));
    }
    Term[] children = new Term[operands.length];
    for (int i = 0; i < children.length; i++) {
      if (operands[i].kind != Expr.Kind.CONSTANT) {
        return build(entry.functor, operands);
      }
      children[i] = operands[i].constant();
    }
    Compound normalForm = Compound.of(entry.functor, children);
    normalForm.markNormal();
    return table.intern(Expr.constant(normalForm));
  }

  private Expr make(Expr fresh) {
    return make(fresh, table);
  }

  private Expr make(Expr fresh, ExprTable known) {
    Expr expr = known.intern(fresh);
    if (expr == fresh) {
      for (Expr operand : expr.operands) {
        use(operand, expr.ground);
      }
    }
    return expr;
  }

  /** Notes a use, which a run makes at most once or else any number of times. */
  private void use(Expr expr, boolean once) {
    if (expr.ground && expr.kind != Expr.Kind.CONSTANT && (!used.add(expr) || !once)) {
      reused.add(expr);
    }
  }

  /**
   * Gives a procedure to each ground term that could be built twice. One that is built once needs
   * none, and so nothing holds on to it while it is consumed.
   */
  void shareGroundTerms() {
    for (Procedure procedure : lexicon.procedures()) {
      for (Row row : procedure.rows) {
        for (Probe probe : row.probes()) {
          if (probe instanceof Probe.Test test) {
            use(test.subject(), procedure.isShared());
          }
        }
        if (row.origin() == Row.Origin.EQUATION) {
          use(row.result(), procedure.isShared());
        }
      }
    }
    for (Expr expr : reused) {
      if (expr.shared() == null) {
        Procedure procedure = lexicon.anonymous(0);
        procedure.rows.add(new Row(Row.Origin.INTERNAL, null, List.of(), expr));
        expr.shareThrough(procedure);
      }
    }
  }
}
