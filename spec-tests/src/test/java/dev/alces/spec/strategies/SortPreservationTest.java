package dev.alces.spec.strategies;

import static dev.alces.spec.strategies.Lists.LIST;
import static dev.alces.spec.strategies.Lists.NAT;
import static dev.alces.spec.strategies.Lists.map;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Strategies.variable;
import static dev.alces.strategies.Traversals.anywhere;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Proposition 6.1: a strategy of sort {@code <s->s>} gives terms of sort s, at every level. */
@PropertyDefaults(tries = 200)
class SortPreservationTest {
  private static final Program PROGRAM = Lists.program(Lists.sorted());
  private static final LawKit KIT = LawKit.of(PROGRAM).withMaxSize(8);

  @Provide
  Arbitrary<Term> lists() {
    return KIT.terms(LIST);
  }

  @Provide
  Arbitrary<Strategy> overLists() {
    return KIT.strategies(LIST);
  }

  @Provide
  Arbitrary<Strategy> overNaturals() {
    return KIT.strategies(NAT);
  }

  @Property(seed = "1")
  void resultsHaveTheSortOfTheSubject(@ForAll("overLists") Strategy s, @ForAll("lists") Term t) {
    KIT.assertThat(s).on(t).keeps("the sort", term -> PROGRAM.signature().check(term));
  }

  @Property(seed = "1")
  void aTraversalKeepsEverySortItPasses(
      @ForAll("overNaturals") Strategy s, @ForAll("lists") Term t) {
    KIT.assertThat(anywhere(s)).on(t).keeps("the sort", term -> PROGRAM.signature().check(term));
  }

  @Property(seed = "1")
  void aRewrittenStrategyFitsAndMeansTheSame(
      @ForAll("overNaturals") Strategy r,
      @ForAll("overNaturals") Strategy s,
      @ForAll("lists") Term t) {
    Strategy x = variable("X", NAT);
    Strategy y = variable("Y", NAT);
    Strategy fuse = rule(map(x).then(map(y)).term(), map(x.then(y)).term());
    Strategy twoPasses = map(r).then(map(s));
    KIT.assertThat(Strategy.of(fuse.on(twoPasses.term()))).on(t).agreesWith(twoPasses);
  }

  @Example
  void aNameForAStrategyHasItsSort() {
    Variable n = Variable.of("N", NAT);
    Program program =
        PROGRAM.toBuilder()
            .rule(Rule.of(n, Lists.S.apply(n)).labelled("up"))
            .rule(label("alias").definedAs(label("up")))
            .build()
            .get();
    LawKit.of(program)
        .assertThat(anywhere(label("alias")))
        .on(Fixtures.term("cons(z, nil)"))
        .agreesWith(anywhere(label("up")));
  }
}
