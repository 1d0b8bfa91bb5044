package dev.alces.kernel;

import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.rules.Reserved;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Turns a program's equations into labelled rules, so that they apply only where a strategy says.
 * The program itself stays behind one symbol, {@code lazy(t)}, which decides their conditions.
 */
final class Stepwise {
  private static final Symbol LAZY = Reserved.NORMAL_FORM;
  private static final Symbol SOME = Symbol.of(Reserved.BUILT_IN + "some");
  private static final Variable X = Variable.of("x");
  private static final Variable Y = Variable.of("y");

  private Stepwise() {}

  static Program.Builder of(Program program, Equations equations) {
    var builder = Program.builder().signature(program.signature()).matcher(program.matcher());
    builder.define(new Equations.Delegate(LAZY, program));
    builder.rule(Rule.of(X, LAZY.apply(X)).labelled(Reserved.LAZY));
    for (Rule rule : program.rules()) {
      Rule lazily = Reserved.decidedLazily(rule);
      builder.rule(rule.label().isEmpty() ? lazily.labelled(Reserved.EQUATIONS) : lazily);
    }
    for (Equations.Included included : equations.classes()) {
      builder.rule(predefined(included.equations()).labelled(Reserved.EQUATIONS));
    }
    for (Equations.External external : equations.externals()) {
      if (external instanceof Equations.Function function) {
        addJavaCall(function, builder);
      } else {
        builder.define(external);
      }
    }
    return builder;
  }

  private static Rule predefined(EquationClass equations) {
    SymbolClass operands =
        equations == EquationClass.EQUATOM
            ? SymbolClass.ATOMIC_SYMBOLS
            : SymbolClass.INTEGER_NUMERALS;
    Term call = equations.symbol().apply(X, Y);
    Rule rule =
        Rule.of(call, LAZY.apply(call))
            .with(Qualification.in(X, operands))
            .with(Qualification.in(Y, operands));
    boolean divides = equations == EquationClass.DIVINT || equations == EquationClass.MODINT;
    return divides ? rule.with(new Clause.Unequal(Y, Numeral.of(0))) : rule;
  }

  private static void addJavaCall(Equations.Function function, Program.Builder builder) {
    Symbol hidden = Symbol.of(Reserved.BUILT_IN + "java " + function.symbol().name());
    Builtin marked = arguments -> Option.some(SOME.apply(function.builtin().apply(arguments)));
    builder.define(new Equations.Function(hidden, function.arity(), marked, function.effectful()));
    List<Term> parameters = List.range(0, function.arity()).map(i -> Variable.of("x" + i));
    Term call = parameters.isEmpty() ? function.symbol() : function.symbol().apply(parameters);
    Term java = parameters.isEmpty() ? hidden : hidden.apply(parameters.map(LAZY::apply));
    builder.rule(Rule.of(call, Y).where(SOME.apply(Y), java).labelled(Reserved.EQUATIONS));
  }
}
