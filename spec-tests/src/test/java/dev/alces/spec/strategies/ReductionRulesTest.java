package dev.alces.spec.strategies;

import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.firstOne;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.repeat;
import static dev.alces.strategies.Strategies.variable;
import static dev.alces.strategies.Traversals.child;
import static dev.alces.strategies.Traversals.innermost;
import static dev.alces.strategies.Traversals.outermost;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Innermost and outermost reduction, as a user would define them, against the built-in ones. */
@PropertyDefaults(tries = 250)
class ReductionRulesTest {
  private static final LawKit KIT = LawKit.of(program()).withMaxSize(16);

  private static Program program() {
    Strategy s = variable("S");
    Strategy inner = label("leftmostInnermost", s);
    Strategy outer = label("leftmostOutermost", s);
    return Lists.program(Lists.unsorted()).toBuilder()
        .rule(Fixtures.rule("[down] s(s(X)) -> nil"))
        .rule(Fixtures.rule("[pick] size(s(X)) -> a"))
        .rule(inner.definedAs(firstOne(child(inner), s)))
        .rule(outer.definedAs(firstOne(s, child(outer))))
        .build()
        .get();
  }

  @Provide
  Arbitrary<Term> terms() {
    return KIT.terms();
  }

  @Provide
  Arbitrary<Strategy> steps() {
    Arbitrary<Strategy> some = KIT.withMaxSize(3).steps();
    return Combinators.combine(some, some, some).as((r, s, u) -> dk(r, s, u));
  }

  @Property(seed = "1")
  void innermostRepeatsTheLeftmostInnermostStep(
      @ForAll("steps") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(repeat(label("leftmostInnermost", s))).on(t).agreesInOrderWith(innermost(s));
  }

  @Property(seed = "1")
  void outermostRepeatsTheLeftmostOutermostStep(
      @ForAll("steps") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(repeat(label("leftmostOutermost", s))).on(t).agreesInOrderWith(outermost(s));
  }
}
