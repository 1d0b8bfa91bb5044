package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Innermost evaluation on the lazy evaluator: a row tests each call as soon as it is built. That
 * serves the calls that reach input or output, or every call if the run asks for that order.
 */
final class Effects {
  private Effects() {}

  /** Marks every symbol whose rules reach an effect. Tells whether there is any. */
  static boolean spread(Equations equations, Lexicon lexicon) {
    var reached = new ArrayDeque<Procedure>();
    for (Procedure procedure : lexicon.procedures()) {
      if (procedure.isEffectful()) {
        reached.add(procedure);
      }
    }
    if (reached.isEmpty()) {
      return false;
    }
    Map<Procedure, Set<Procedure>> callers = new HashMap<>();
    for (Rule rule : equations.rules()) {
      Procedure caller = Objects.requireNonNull(definition(rule.left(), lexicon));
      for (Term subterm : builtBy(rule)) {
        Procedure callee = definition(subterm, lexicon);
        if (callee != null) {
          callers.computeIfAbsent(callee, key -> new HashSet<>()).add(caller);
        }
        // Which rules a strategy will apply is not known.
        if (Reserved.isApplication(subterm) && !caller.isEffectful()) {
          caller.markEffectful();
          reached.add(caller);
        }
      }
    }
    while (!reached.isEmpty()) {
      for (Procedure caller : callers.getOrDefault(reached.pop(), Set.of())) {
        if (!caller.isEffectful()) {
          caller.markEffectful();
          reached.add(caller);
        }
      }
    }
    return true;
  }

  private static List<Term> builtBy(Rule rule) {
    var terms = new ArrayList<>(Subterms.of(rule.right()));
    for (Clause clause : rule.clauses()) {
      for (Term term : clause.terms()) {
        terms.addAll(Subterms.of(term));
      }
    }
    return terms;
  }

  private static @Nullable Procedure definition(Term term, Lexicon lexicon) {
    Symbol symbol = Lexicon.symbolOf(term);
    Lexicon.Entry entry = symbol == null ? null : lexicon.find(symbol, Lexicon.arityOf(term));
    return entry == null ? null : entry.definition();
  }

  static boolean reaches(Rule rule, Lexicon lexicon) {
    for (Term subterm : builtBy(rule)) {
      Procedure callee = definition(subterm, lexicon);
      if (callee != null && callee.isEffectful()) {
        return true;
      }
    }
    return false;
  }

  /** Makes each row evaluate its eager calls, leftmost innermost, before what uses them. */
  static void sequence(Procedure procedure, boolean innermost) {
    procedure.rows.replaceAll(
        row -> {
          var probes = new ArrayList<Probe>();
          Set<Expr> built = new HashSet<>();
          for (Probe probe : row.probes()) {
            if (probe instanceof Probe.Test test) {
              evaluateBelow(test.subject(), false, innermost, built, probes);
            }
            probes.add(probe);
          }
          evaluateBelow(row.result(), row.result().shared() == procedure, innermost, built, probes);
          return row.with(probes, row.result());
        });
  }

  private static void evaluateBelow(
      Expr root, boolean enterRoot, boolean innermost, Set<Expr> built, List<Probe> probes) {
    for (Expr expr : root.postorder(enterRoot, built::contains)) {
      built.add(expr);
      if (expr != root && isEager(expr, innermost)) {
        probes.add(new Probe.Test(expr, Label.ANY));
      }
    }
  }

  private static boolean isEager(Expr expr, boolean innermost) {
    return expr.shared() != null
        ? innermost
        : expr.kind == Expr.Kind.CALL && (innermost || expr.callee().isEffectful());
  }
}
