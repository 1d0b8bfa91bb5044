package dev.alces.examples;

import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Traversals.innermost;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.TermAdapter;

/** An optimiser over a compiler's own records: constant folding, units and dead branches. */
public final class Optimiser {
  /** An integer expression. */
  public sealed interface Expr {}

  public record Num(long value) implements Expr {}

  public record Var(String name) implements Expr {}

  public record Add(Expr left, Expr right) implements Expr {}

  public record Mul(Expr left, Expr right) implements Expr {}

  /** {@code then} unless the test is 0. */
  public record If(Expr test, Expr then, Expr otherwise) implements Expr {}

  static final TermAdapter<Expr> ADAPTER = TermAdapter.derive(Expr.class);
  static final Strategy OPTIMISE = innermost(first(label("fold"), label("simplify")));
  static final Program RULES = program();

  private Optimiser() {}

  private static Program program() {
    Symbol num = Symbol.of("Num"), add = Symbol.of("Add"), mul = Symbol.of("Mul");
    Symbol branch = Symbol.of("If");
    Variable x = Variable.of("x"), y = Variable.of("y");
    Variable m = Variable.of("m"), n = Variable.of("n");
    Term zero = ADAPTER.toTerm(new Num(0)), one = ADAPTER.toTerm(new Num(1));
    Term sum = num.apply(EquationClass.ADDINT.symbol().apply(m, n));
    Term product = num.apply(EquationClass.MULTINT.symbol().apply(m, n));
    return Program.builder()
        .signature(ADAPTER.signature())
        .include(EquationClass.ADDINT, EquationClass.MULTINT)
        .rule(Rule.of(add.apply(num.apply(m), num.apply(n)), sum).labelled("fold"))
        .rule(Rule.of(mul.apply(num.apply(m), num.apply(n)), product).labelled("fold"))
        .rule(Rule.of(branch.apply(zero, x, y), y).labelled("fold"))
        .rule(Rule.of(branch.apply(num.apply(n), x, y), x).labelled("fold"))
        .rule(Rule.of(add.apply(x, zero), x).labelled("simplify"))
        .rule(Rule.of(mul.apply(x, one), x).labelled("simplify"))
        .rule(Rule.of(mul.apply(x, zero), zero).labelled("simplify"))
        .rule(Rule.of(branch.apply(y, x, x), x).labelled("simplify"))
        .build()
        .get();
  }

  /** The optimised expression; or the same one, if a folded constant does not fit a long. */
  public static Expr optimise(Expr expr) {
    Term result = OPTIMISE.apply(RULES, ADAPTER.toTerm(expr)).get().next();
    return ADAPTER.fromTerm(result).getOrElse(expr);
  }

  public static void main(String[] arguments) {
    Expr scaled = new Mul(new Var("x"), new Add(new Num(3), new Num(-2)));
    Expr test = new Mul(new Var("y"), new Num(0));
    System.out.println(optimise(new If(test, new Num(7), new Add(scaled, new Num(5)))));
  }
}
