package dev.alces.kernel.internal.lowering;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.Row.Origin;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives each defined symbol its rows, in the order in which they are tried: the program's rules,
 * the predefined equations, the Java function, and last the call itself as a stuck term.
 */
public final class Lowering {
  private final Lexicon lexicon;
  private final Expressions expressions;

  /** The equations behind the result of each row that searches. Neighbours share a row. */
  private final Map<Expr, List<Rule>> searches = new HashMap<>();

  private Lowering(Equations equations, boolean innermost) {
    this.lexicon = new Lexicon(equations.signature(), equations.matcher(), innermost);
    this.expressions = new Expressions(lexicon);
    addEvaluatorParts(lexicon, expressions);
    addModulo(lexicon.arranging(), List.of());
  }

  public static Lexicon lower(Equations equations, boolean innermost) {
    return new Lowering(equations, innermost).run(equations);
  }

  private Lexicon run(Equations equations) {
    for (Rule rule : equations.rules()) {
      definedBy(rule);
    }
    for (Equations.Included included : equations.classes()) {
      lexicon.define(included.equations().symbol(), 2);
    }
    for (Equations.External function : equations.externals()) {
      Procedure procedure = definedBy(function);
      if (function.effectful()) {
        procedure.markEffectful();
      }
    }
    List<Procedure> defined = List.copyOf(lexicon.procedures());
    for (Signature.Operator operator : equations.signature().operators()) {
      lexicon.intern(operator.symbol(), operator.arity() == 0 ? Functor.BARE : operator.arity());
    }
    lexicon.intern(Symbol.TRUE, Functor.BARE);
    lexicon.intern(Symbol.FALSE, Functor.BARE);
    boolean effects = Effects.spread(equations, lexicon);

    for (Rule rule : equations.rules()) {
      if (Patterns.isDeterministic(rule, lexicon.matcher)) {
        definedBy(rule)
            .rows
            .addAll(new RuleRows(rule, lexicon, expressions).rows(argumentsOf(rule.left())));
      } else {
        addSearch(rule);
        RuleBody.lower(rule, lexicon, expressions);
      }
    }
    equations.classes().forEach(this::addPredefined);
    equations.externals().forEach(this::addExternal);
    new LabelledRules(lexicon, expressions).lower(equations.labelled());
    for (Procedure procedure : defined) {
      if (procedure.functor != null && procedure.functor.arity == Functor.VARIADIC) {
        List<Rule> all = Objects.requireNonNull(searches.get(procedure.rows.get(0).result()));
        lexicon.entry(procedure.functor).hereditary = Heredity.holds(all, lexicon.matcher);
      } else if (procedure.functor != null) {
        addStuck(procedure, procedure.functor);
      }
    }
    expressions.shareGroundTerms();
    if (lexicon.innermost || effects) {
      for (Procedure procedure : lexicon.procedures()) {
        Effects.sequence(procedure, lexicon.innermost);
      }
    }
    return lexicon;
  }

  private static void addEvaluatorParts(Lexicon lexicon, Expressions expressions) {
    for (int arity : new int[] {1, 1, 3, 2}) {
      lexicon.anonymous(arity);
    }
    var first = new Probe.Test(expressions.argument(0), Label.ANY);
    lexicon
        .anonymous(2)
        .rows
        .add(new Row(Origin.INTERNAL, null, List.of(first), expressions.argument(1)));
    lexicon.anonymous(1);
  }

  private Procedure definedBy(Rule rule) {
    Symbol symbol = Objects.requireNonNull(Lexicon.symbolOf(rule.left()));
    return lexicon.define(symbol, Lexicon.arityOf(rule.left()));
  }

  private Procedure definedBy(Equations.External function) {
    return lexicon.define(
        function.symbol(), function.arity() == 0 ? Functor.BARE : function.arity());
  }

  private void addPredefined(Equations.Included included) {
    EquationClass equations = included.equations();
    Procedure procedure = lexicon.define(equations.symbol(), 2);
    Label first = equations == EquationClass.EQUATOM ? Label.ATOM : Label.INTEGER;
    boolean divides = equations == EquationClass.DIVINT || equations == EquationClass.MODINT;
    Expr x = expressions.argument(0);
    Expr y = expressions.argument(1);
    Expr result =
        switch (equations) {
          case EQUINT, LESSINT, EQUATOM ->
              Expr.arithmetic(
                  equations,
                  x,
                  y,
                  expressions.symbol(Symbol.TRUE),
                  expressions.symbol(Symbol.FALSE));
          default -> Expr.arithmetic(equations, x, y);
        };
    if (equations != EquationClass.EQUATOM && !hasRuleOnWords(procedure)) {
      procedure.markWordArithmetic(true);
    }

    List<Probe> probes =
        List.of(new Probe.Test(x, first), new Probe.Test(y, divides ? Label.NONZERO : first));
    procedure.rows.add(new Row(Origin.PREDEFINED, included.rule(), probes, result));
  }

  /** Whether one of the program's own rules, or its Java function, may apply to two integers. */
  private static boolean hasRuleOnWords(Procedure procedure) {
    for (Row row : procedure.rows) {
      boolean applies = row.origin() == Origin.EQUATION;
      for (Probe.Test test : row.leftSide()) {
        Label label = test.label();
        applies &=
            label.kind == Label.Kind.VALUE
                ? label.value() instanceof Numeral
                : Label.INTEGER.covers(label);
      }
      if (applies) {
        return true;
      }
    }
    return procedure.isEffectful();
  }

  private void addExternal(Equations.External external) {
    Procedure procedure = definedBy(external);
    Procedure outside = lexicon.primitive(procedure.arity, procedure.functor, external);
    if (external.effectful()) {
      outside.markEffectful();
    }
    var probes = new ArrayList<Probe>(List.of(Probe.Mark.STEP));
    Expr call = Expr.call(outside, normalizeArguments(procedure, probes));
    procedure.rows.add(new Row(Origin.INTERNAL, null, probes, call));
  }

  /** Adds an equation that the automaton cannot match: a search tries it on the normalised call. */
  private void addSearch(Rule rule) {
    Procedure procedure = definedBy(rule);
    Expr last =
        procedure.rows.isEmpty() ? null : procedure.rows.get(procedure.rows.size() - 1).result();
    if (last != null && searches.containsKey(last)) {
      searches.get(last).add(rule);
      return;
    }
    var equations = new ArrayList<>(List.of(rule));
    Functor functor = Objects.requireNonNull(procedure.functor);
    if (functor.arity == Functor.VARIADIC) {
      addModulo(procedure, equations);
      return;
    }
    var probes = new ArrayList<Probe>(List.of(Probe.Mark.GUARD));
    Expr call = stuck(functor, normalizeArguments(procedure, probes));
    addSolving(procedure, new Equations.Solve(equations, false), probes, call);
  }

  /** The only row for a head with a theory. */
  private void addModulo(Procedure procedure, List<Rule> equations) {
    var probes = new ArrayList<Probe>(List.of(Probe.Mark.GUARD));
    addSolving(procedure, new Equations.Solve(equations, true), probes, expressions.argument(0));
  }

  private void addSolving(
      Procedure procedure, Equations.Solve goal, List<Probe> probes, Expr call) {
    Procedure search = lexicon.primitive(1, null, goal);
    if (procedure.isEffectful()) {
      search.markEffectful();
    }
    Expr subject = expressions.call(Procedure.NORMALIZE, call);
    Expr outcome = Expr.call(search, subject);
    probes.add(new Probe.Test(subject, Label.ANY));
    probes.add(
        new Probe.Test(outcome, goal.modulo() ? Label.ANY : Label.of(lexicon.found.functor)));
    Expr result = Expr.part(outcome, 1, 0);
    searches.put(result, goal.equations());
    procedure.rows.add(new Row(Origin.INTERNAL, null, probes, result));
  }

  private Expr[] normalizeArguments(Procedure procedure, List<Probe> probes) {
    Expr[] normalForms = new Expr[procedure.arity];
    for (int i = 0; i < normalForms.length; i++) {
      normalForms[i] = expressions.call(Procedure.NORMALIZE, expressions.argument(i));
      probes.add(new Probe.Test(normalForms[i], Label.ANY));
    }
    return normalForms;
  }

  private void addStuck(Procedure procedure, Functor functor) {
    Expr[] arguments = new Expr[procedure.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = expressions.argument(i);
    }
    procedure.rows.add(new Row(Origin.STUCK, null, List.of(), stuck(functor, arguments)));
  }

  private Expr stuck(Functor functor, Expr[] arguments) {
    return functor.arity == Functor.BARE
        ? Expr.constant(lexicon.entry(functor).constant)
        : expressions.build(functor, arguments);
  }
}
