package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.term.Functor;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** Flattens one equation into rows: one for each choice among its qualifications. */
final class RuleRows {
  /**
   * A pattern still to be flattened.
   *
   * @param binds false inside a qualification, whose variables are its own
   */
  private record Goal(Term pattern, Expr at, List<Qualification> qualifications, boolean binds) {}

  /** A string so far, last probe first, and the goals that will complete it. */
  private record Prefix(List<Probe> probes, List<Goal> goals) {}

  private final Rule rule;
  private final Lexicon lexicon;
  private final Expressions expressions;
  private final Map<Variable, Expr> bindings = new HashMap<>();

  /** The probes after the left side. Every row has the same. */
  private final ArrayList<Probe> conditions = new ArrayList<>();

  /** The tests that a repeated variable stands for, until its pattern is flattened. */
  private final ArrayList<Probe> repeats = new ArrayList<>();

  RuleRows(Rule rule, Lexicon lexicon, Expressions expressions) {
    this.rule = rule;
    this.lexicon = lexicon;
    this.expressions = expressions;
  }

  /** One row that tests the patterns and no more. */
  Row filter(List<Term> patterns) {
    var probes = flatten(goals(patterns, List.empty(), false)).get(0);
    probes.add(Probe.Mark.STEP);
    return new Row(Row.Origin.INTERNAL, rule, probes, expressions.argument(0));
  }

  private List<Goal> goals(List<Term> patterns, List<Qualification> qualifications, boolean binds) {
    List<Goal> goals = List.empty();
    int index = 0;
    for (Term pattern : patterns) {
      goals =
          goals.prepend(new Goal(pattern, expressions.argument(index++), qualifications, binds));
    }
    return goals.reverse();
  }

  /** The rows of the rule, in a procedure whose arguments match these patterns. */
  java.util.List<Row> rows(List<Term> patterns) {
    return rows(patterns, rule);
  }

  /** The same, with the clauses and right side of another spelling of the rule. */
  java.util.List<Row> rows(List<Term> patterns, Rule body) {
    var leftSides = flatten(goals(patterns, rule.qualifications(), true));
    conditions.add(Probe.Mark.STEP);
    conditions.addAll(repeats);
    for (Clause clause : body.clauses()) {
      add(clause);
    }
    Expr result = expressions.of(body.right(), bindings);
    var rows = new ArrayList<Row>();
    for (var probes : leftSides) {
      probes.addAll(conditions);
      rows.add(new Row(Row.Origin.EQUATION, rule, probes, result));
    }
    return rows;
  }

  private void add(Clause clause) {
    if (clause instanceof Clause.Equal equal) {
      conditions.add(compare(lower(equal.left()), lower(equal.right()), true));
    } else if (clause instanceof Clause.Unequal unequal) {
      conditions.add(compare(lower(unequal.left()), lower(unequal.right()), false));
    } else if (clause instanceof Clause.Where where) {
      Expr value = lower(where.term());
      if (lexicon.innermost || !value.pure) {
        conditions.add(new Probe.Test(value, Label.ANY));
      }
      repeats.clear();
      conditions.addAll(
          flatten(List.of(new Goal(where.pattern(), value, List.empty(), true))).get(0));
      conditions.addAll(repeats);
    }
  }

  private Expr lower(Term term) {
    return expressions.of(term, bindings);
  }

  /** Rules that compare one term with different constants then share a state. */
  private Probe compare(Expr left, Expr right, boolean equal) {
    if (equal && right.kind == Expr.Kind.CONSTANT && !(right.constant() instanceof Application)) {
      return new Probe.Test(expressions.call(Procedure.NORMALIZE, left), labelOf(right.constant()));
    }
    Functor outcome = (equal ? lexicon.same : lexicon.different).functor;
    return new Probe.Test(expressions.call(Procedure.EQUAL, left, right), Label.of(outcome));
  }

  /** The preorder strings of the goals, without their variables. */
  private java.util.List<java.util.List<Probe>> flatten(List<Goal> goals) {
    var strings = new ArrayList<java.util.List<Probe>>(1);
    var prefixes = new ArrayDeque<Prefix>();
    prefixes.push(new Prefix(List.empty(), goals));
    while (!prefixes.isEmpty()) {
      Prefix prefix = prefixes.pop();
      if (prefix.goals().isEmpty()) {
        var string = new ArrayList<Probe>();
        for (Probe probe : prefix.probes().reverse()) {
          string.add(probe);
        }
        strings.add(string);
        continue;
      }
      Goal goal = prefix.goals().head();
      var rest = new Prefix(prefix.probes(), prefix.goals().tail());
      if (goal.pattern() instanceof Variable variable) {
        if (goal.binds() && strings.isEmpty()) {
          bind(variable, goal.at());
        }
        for (Prefix choice : choices(variable, goal, rest).reverse()) {
          prefixes.push(choice);
        }
      } else {
        prefixes.push(descend(goal, rest));
      }
    }
    return strings;
  }

  private void bind(Variable variable, Expr at) {
    Expr earlier = bindings.putIfAbsent(variable, at);
    if (earlier != null) {
      repeats.add(compare(earlier, at, true));
    }
  }

  private Prefix descend(Goal goal, Prefix rest) {
    List<Goal> goals = rest.goals();
    if (goal.pattern() instanceof Application pattern) {
      for (int i = pattern.arity() - 1; i >= 0; i--) {
        Expr at = expressions.part(goal.at(), pattern.arity(), i);
        goals =
            goals.prepend(new Goal(pattern.argument(i), at, goal.qualifications(), goal.binds()));
      }
    }
    return new Prefix(
        rest.probes().prepend(new Probe.Test(goal.at(), labelOf(goal.pattern()))), goals);
  }

  private List<Prefix> choices(Variable variable, Goal goal, Prefix rest) {
    for (Qualification qualification : goal.qualifications()) {
      if (qualification.variable().equals(variable)) {
        return qualification.forms().flatMap(form -> choices(form, goal.at(), rest));
      }
    }
    return List.of(rest);
  }

  private List<Prefix> choices(Qualification.Form form, Expr at, Prefix rest) {
    if (form instanceof Qualification.Like like) {
      var goal = new Goal(like.pattern(), at, like.qualifications(), false);
      return List.of(new Prefix(rest.probes(), rest.goals().prepend(goal)));
    }
    return labelsOf(((Qualification.InClass) form).symbols())
        .map(label -> new Prefix(rest.probes().prepend(new Probe.Test(at, label)), rest.goals()));
  }

  private List<Label> labelsOf(SymbolClass symbols) {
    return switch (symbols) {
      case INTEGER_NUMERALS -> List.of(Label.INTEGER);
      case TRUTH_VALUES -> List.of(labelOf(Symbol.TRUE), labelOf(Symbol.FALSE));
      case ATOMIC_SYMBOLS -> List.of(Label.ATOM);
      case LITERALS -> List.of(Label.LITERAL);
    };
  }

  private Label labelOf(Term pattern) {
    Symbol symbol = Lexicon.symbolOf(pattern);
    if (symbol == null) {
      return Label.of(pattern);
    }
    Lexicon.Entry entry = lexicon.intern(symbol, Lexicon.arityOf(pattern));
    Procedure definition = entry.definition();
    if (definition != null && rule.label().isEmpty()) {
      definition.markNested();
    }
    return Label.of(entry.functor);
  }
}
