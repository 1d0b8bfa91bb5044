package dev.alces.spec.strategies;

import static dev.alces.kernel.Fixtures.term;
import static dev.alces.spec.strategies.Lists.LIST;
import static dev.alces.spec.strategies.Lists.NAT;
import static dev.alces.strategies.Strategies.attempt;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.fail;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.repeat;
import static dev.alces.strategies.Traversals.anywhere;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.laws.Budget;
import dev.alces.testing.LawKit;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

/** What a user of the kit is told, and what the arbitraries make. */
@PropertyDefaults(tries = 100)
class LawKitTest {
  private static final Program PROGRAM = Lists.program(Lists.sorted());
  private static final LawKit KIT = LawKit.of(PROGRAM);
  private static final Strategy DOWN = label("down");

  @Provide
  Arbitrary<Term> naturals() {
    return KIT.withMaxSize(30).terms(NAT);
  }

  @Provide
  Arbitrary<Strategy> strategies() {
    return KIT.strategies(NAT);
  }

  @Property(seed = "1")
  @Fails({"counterexample: p(z, a)\n", "\n  pick gives z, a\n", "\n  one(pick) gives z\n"})
  void aFailureShowsTheSmallestTermAndBothSides(@ForAll("naturals") Term t) {
    KIT.assertThat(label("pick")).on(t).agreesWith(one(label("pick")));
  }

  @Property(seed = "1")
  @Fails("counterexample: plus(z, z)\n")
  void theCopiesOfARepeatedSubtermShrinkTogether(@ForAll("naturals") Term t) {
    KIT.assertThat(anywhere(label("same"))).on(t).fails();
  }

  @Property(seed = "1")
  @Fails({"refuted: dk(id, id) = id, as sequences", "counterexample: z\n"})
  void strategiesShrinkToo(@ForAll("strategies") Strategy s, @ForAll("naturals") Term t) {
    KIT.assertThat(dk(s, s)).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  @Fails({"hardly tested: most cases reached a limit", "100 undecided", "limit of 50 steps"})
  void anUndecidedPropertyDoesNotPass(@ForAll("naturals") Term t) {
    KIT.withBudget(Budget.defaults().withMaxSteps(50))
        .assertThat(repeat(id()))
        .on(t)
        .agreesWith(id());
  }

  @Property(seed = "1")
  @Fails({"LawKitTest.java:", "the strategies nearly always failed", "100 vacuous"})
  void aSoundAssertionDoesNotHideAVacuousOne(@ForAll("naturals") Term t) {
    KIT.assertThat(attempt(DOWN)).on(t).isDeterministic();
    KIT.assertThat(DOWN.then(fail())).on(t).agreesWith(fail());
  }

  @Test
  void outsideAPropertyTheOneCaseMustCount() {
    KIT.assertThat(DOWN).on(term("a")).isDeterministic();
    assertThatThrownBy(() -> KIT.assertThat(DOWN).on(term("z")).isDeterministic())
        .hasMessageContaining("vacuous: down is deterministic");
    assertThatThrownBy(() -> KIT.assertThat(label("dwon")).on(term("z")).fails())
        .hasMessageContaining("no rule has the label dwon");
  }

  @Property(seed = "1")
  void whatIsGeneratedAndShrunkIsWellSorted(@ForAll long seed) {
    var random = new Random(seed);
    Shrinkable<Term> list = KIT.terms(LIST).generator(1).next(random);
    assertThat(Stream.concat(Stream.of(list), list.shrink()).map(Shrinkable::value))
        .allMatch(term -> PROGRAM.signature().check(term).contains(Option.some(LIST)))
        .allMatch(term -> NaiveTerms.size(term) <= 12);
    Shrinkable<Strategy> strategy = KIT.strategies(LIST).generator(1).next(random);
    assertThat(Stream.concat(Stream.of(strategy), strategy.shrink().limit(40)))
        .allMatch(s -> PROGRAM.check(s.value().on(list.value())).isEmpty());
  }

  @Example
  void symbolClassesAndTheRulesOfAnOpenSignatureGiveTheLeaves() {
    Signature classes =
        Signature.builder()
            .include(SymbolClass.INTEGER_NUMERALS, NAT)
            .include(SymbolClass.TRUTH_VALUES, new Sort("bool"))
            .include(SymbolClass.LITERALS, new Sort("text"))
            .build();
    assertThat(leaves(LawKit.of(classes), kit -> kit.terms(new Sort("bool"))))
        .isEqualTo("false true");
    assertThat(leaves(LawKit.of(classes).withConstants(term("9")), kit -> kit.terms(NAT)))
        .isEqualTo("9");
    LawKit open = LawKit.of(Fixtures.program("[r] f(on) -> off"));
    assertThat(leaves(open, LawKit::terms)).isEqualTo("a off on");
    assertThat(leaves(open.without(Symbol.of("off")), LawKit::terms)).isEqualTo("a on");
  }

  @Example
  void aSortWithoutTermsIsRefused() {
    assertThatThrownBy(() -> KIT.without(Lists.NIL).terms(LIST))
        .hasMessage("the program has no ground term of sort list");
    assertThatThrownBy(() -> KIT.terms(new Sort("lst"))).hasMessageContaining("it has nat, list");
    assertThatThrownBy(KIT::strategies).hasMessage("name the strategies' sort: nat or list");
  }

  private static String leaves(LawKit kit, Function<LawKit, Arbitrary<Term>> choice) {
    var random = new Random(1);
    RandomGenerator<Term> terms = choice.apply(kit.withMaxSize(1)).generator(1);
    return List.fill(60, () -> terms.next(random).value()).distinct().sorted().mkString(" ");
  }
}
