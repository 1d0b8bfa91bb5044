package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.Row.Origin;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives each defined symbol its rows, in the order in which they are tried: the program's rules,
 * the predefined equations, the Java function, and last the call itself as a stuck term.
 */
public final class Lowering {
  private final Lexicon lexicon;
  private final Expressions expressions;

  private Lowering(Signature signature, boolean innermost) {
    this.lexicon = new Lexicon(signature, innermost);
    this.expressions = new Expressions(lexicon);
  }

  public static Lexicon lower(Equations equations, boolean innermost) {
    return new Lowering(equations.signature(), innermost).run(equations);
  }

  private Lexicon run(Equations equations) {
    addEvaluatorParts();
    for (Rule rule : equations.rules()) {
      definedBy(rule);
    }
    for (Equations.Included included : equations.classes()) {
      lexicon.define(included.equations().symbol(), 2);
    }
    for (Equations.Function function : equations.functions()) {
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
      definedBy(rule).rows.addAll(new RuleRows(rule, lexicon, expressions).rows());
    }
    equations.classes().forEach(this::addPredefined);
    equations.functions().forEach(this::addJavaCall);
    for (Procedure procedure : defined) {
      if (procedure.functor != null) {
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

  private void addEvaluatorParts() {
    for (int arity : new int[] {1, 1, 3, 2}) {
      lexicon.anonymous(arity);
    }
    var first = new Probe.Test(expressions.argument(0), Label.ANY);
    lexicon
        .anonymous(2)
        .rows
        .add(new Row(Origin.INTERNAL, null, List.of(first), expressions.argument(1)));
  }

  private Procedure definedBy(Rule rule) {
    Symbol symbol = Objects.requireNonNull(Lexicon.symbolOf(rule.left()));
    return lexicon.define(symbol, Lexicon.arityOf(rule.left()));
  }

  private Procedure definedBy(Equations.Function function) {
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
      procedure.markWordArithmetic();
    }
    Rule rule =
        Rule.of(
            equations.symbol().apply(Variable.of("x"), Variable.of("y")),
            Symbol.of(equations.name()));
    List<Probe> probes =
        List.of(new Probe.Test(x, first), new Probe.Test(y, divides ? Label.NONZERO : first));
    procedure.rows.add(
        new Row(Origin.PREDEFINED, included.at().map(rule::at).getOrElse(rule), probes, result));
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

  private void addJavaCall(Equations.Function function) {
    Procedure procedure = definedBy(function);
    int id = lexicon.procedures().size();
    Procedure java =
        lexicon.add(new Procedure(id, procedure.arity, procedure.functor, function.builtin()));
    if (function.effectful()) {
      java.markEffectful();
    }
    var probes = new ArrayList<Probe>(List.of(Probe.Mark.STEP));
    Expr[] normalForms = new Expr[procedure.arity];
    for (int i = 0; i < normalForms.length; i++) {
      normalForms[i] = expressions.call(Procedure.NORMALIZE, expressions.argument(i));
      probes.add(new Probe.Test(normalForms[i], Label.ANY));
    }
    procedure.rows.add(new Row(Origin.INTERNAL, null, probes, Expr.call(java, normalForms)));
  }

  private void addStuck(Procedure procedure, Functor functor) {
    Expr[] arguments = new Expr[procedure.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = expressions.argument(i);
    }
    Expr call =
        functor.arity == Functor.BARE
            ? Expr.constant(lexicon.entry(functor).constant)
            : Expr.build(functor, arguments);
    procedure.rows.add(new Row(Origin.STUCK, null, List.of(), call));
  }
}
