package dev.alces.examples;

import static dev.alces.strategies.Strategies.attempt;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Traversals.innermost;
import static dev.alces.strategies.Traversals.topdown;

import dev.alces.kernel.Term;
import dev.alces.strategies.laws.Budget;
import dev.alces.strategies.laws.Law;

/** Tests a law without a test library: is one pass from the root as good as the optimiser? */
public final class CheckLaw {
  private CheckLaw() {}

  public static void main(String[] arguments) {
    Term subject =
        Optimiser.ADAPTER.toTerm(
            new Optimiser.Mul(
                new Optimiser.Var("x"),
                new Optimiser.Add(new Optimiser.Num(0), new Optimiser.Num(0))));
    Law law = Law.sameSet(topdown(attempt(label("simplify"))), innermost(label("simplify")));
    System.out.println(law.check(Optimiser.RULES, subject, Budget.defaults()).get());
  }
}
