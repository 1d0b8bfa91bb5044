package dev.alces.examples;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import dev.alces.testing.LawKit;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Laws of the optimiser, as a user of the kit writes them. */
class OptimiserLawsTest {
  private final LawKit kit = LawKit.of(Optimiser.RULES);

  @Provide
  Arbitrary<Term> expressions() {
    return kit.terms(new Sort("Expr"));
  }

  @Property(seed = "1", tries = 200)
  void optimisingTwiceGainsNothing(@ForAll("expressions") Term t) {
    kit.assertThat(Optimiser.OPTIMISE).on(t).isIdempotent();
  }

  @Property(seed = "1", tries = 200)
  void optimisingKeepsTheValue(@ForAll("expressions") Term t) {
    kit.assertThat(Optimiser.OPTIMISE)
        .on(t)
        .keeps("the value", term -> value(Optimiser.ADAPTER.fromTerm(term).get()));
  }

  /** The value when each variable stands for the hash of its name. */
  private static long value(Optimiser.Expr expr) {
    if (expr instanceof Optimiser.Add add) {
      return value(add.left()) + value(add.right());
    }
    if (expr instanceof Optimiser.Mul mul) {
      return value(mul.left()) * value(mul.right());
    }
    if (expr instanceof Optimiser.If branch) {
      return value(value(branch.test()) == 0 ? branch.otherwise() : branch.then());
    }
    return expr instanceof Optimiser.Num num
        ? num.value()
        : ((Optimiser.Var) expr).name().hashCode();
  }
}
