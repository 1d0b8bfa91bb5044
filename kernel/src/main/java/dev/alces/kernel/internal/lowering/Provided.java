package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.Clause;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The definitions that Java provides, spelled out as the rules of a stepwise program. */
public final class Provided {
  private static final Symbol LAZY = Reserved.NORMAL_FORM;
  private static final Symbol SOME = Symbol.of(Reserved.BUILT_IN + "some");
  private static final Variable X = Variable.of("x");
  private static final Variable Y = Variable.of("y");

  private Provided() {}

  /** A rule for each class of equations, and for each Java function. */
  public static List<Rule> rules(Equations equations) {
    return List.ofAll(equations.classes())
        .map(Provided::rule)
        .appendAll(
            List.ofAll(equations.externals())
                .filter(Equations.Function.class::isInstance)
                .map(function -> rule((Equations.Function) function)));
  }

  public static Rule rule(Equations.Included included) {
    EquationClass equations = included.equations();
    SymbolClass operands =
        equations == EquationClass.EQUATOM
            ? SymbolClass.ATOMIC_SYMBOLS
            : SymbolClass.INTEGER_NUMERALS;
    Term call = equations.symbol().apply(X, Y);
    Rule rule =
        included
            .rule()
            .withSides(call, LAZY.apply(call))
            .with(Qualification.in(X, operands))
            .with(Qualification.in(Y, operands));
    boolean divides = equations == EquationClass.DIVINT || equations == EquationClass.MODINT;
    return divides ? rule.with(new Clause.Unequal(Y, Numeral.of(0))) : rule;
  }

  /** It applies where the {@link #hidden} function has a value. */
  public static Rule rule(Equations.Function function) {
    Symbol hidden = hidden(function).symbol();
    List<Term> parameters = List.range(0, function.arity()).map(i -> Variable.of("x" + i));
    Term call = parameters.isEmpty() ? function.symbol() : function.symbol().apply(parameters);
    Term java = parameters.isEmpty() ? hidden : hidden.apply(parameters.map(LAZY::apply));
    return Rule.of(call, Y).where(SOME.apply(Y), java);
  }

  /** The function under a name that no program can write, with its value, if any, in a wrapper. */
  public static Equations.Function hidden(Equations.Function function) {
    Symbol symbol = Symbol.of(Reserved.BUILT_IN + "java " + function.symbol().name());
    Builtin marked = arguments -> Option.some(SOME.apply(function.builtin().apply(arguments)));
    return new Equations.Function(symbol, function.arity(), marked, function.effectful());
  }
}
