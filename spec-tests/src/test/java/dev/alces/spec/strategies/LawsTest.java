package dev.alces.spec.strategies;

import static dev.alces.spec.strategies.Lists.PAIR;
import static dev.alces.spec.strategies.Lists.map;
import static dev.alces.strategies.Strategies.all;
import static dev.alces.strategies.Strategies.attempt;
import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.dc;
import static dev.alces.strategies.Strategies.dcOne;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.dkOne;
import static dev.alces.strategies.Strategies.fail;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.firstOne;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.ifThenElse;
import static dev.alces.strategies.Strategies.iterate;
import static dev.alces.strategies.Strategies.iteratePlus;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.reachable;
import static dev.alces.strategies.Strategies.repeat;
import static dev.alces.strategies.Strategies.repeatPlus;
import static dev.alces.strategies.Strategies.repeatStar;
import static dev.alces.strategies.Strategies.returning;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Strategies.selectAll;
import static dev.alces.strategies.Strategies.selectFirst;
import static dev.alces.strategies.Strategies.selectOne;
import static dev.alces.strategies.Traversals.anywhere;
import static dev.alces.strategies.Traversals.bottomup;
import static dev.alces.strategies.Traversals.child;
import static dev.alces.strategies.Traversals.children;
import static dev.alces.strategies.Traversals.innermost;
import static dev.alces.strategies.Traversals.normalize;
import static dev.alces.strategies.Traversals.outermost;
import static dev.alces.strategies.Traversals.topdown;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import io.vavr.collection.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The algebra of strategies. A law is on sequences wherever it holds for them. */
@PropertyDefaults(tries = 80)
class LawsTest extends OverLists {

  @Provide
  Arbitrary<Term> lists() {
    return KIT.withMaxSize(3)
        .terms()
        .list()
        .ofMaxSize(3)
        .map(
            items ->
                List.ofAll(items)
                    .<Term>foldRight(Lists.NIL, (item, rest) -> Lists.CONS.apply(item, rest)));
  }

  @Property(seed = "1")
  void idIsTheUnitOfSequence(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(id().then(s)).on(t).agreesInOrderWith(s);
    KIT.assertThat(s.then(id())).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  void failIsTheZeroOfSequence(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(fail().then(s)).on(t).fails();
    KIT.assertThat(s.then(fail())).on(t).fails();
  }

  @Property(seed = "1")
  void failIsTheUnitOfDk(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(fail(), s)).on(t).agreesInOrderWith(s);
    KIT.assertThat(dk(s, fail())).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  void failIsTheUnitOfFirst(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(first(fail(), s)).on(t).agreesInOrderWith(s);
    KIT.assertThat(first(s, fail())).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  void idAbsorbsWhatFollowsItInFirst(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(first(id(), s)).on(t).agreesInOrderWith(id());
  }

  @Property(seed = "1")
  void sequenceIsAssociative(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(r.then(s).then(u)).on(t).agreesInOrderWith(r.then(s.then(u)));
  }

  @Property(seed = "1")
  void dkIsAssociative(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(dk(dk(r, s), u)).on(t).agreesInOrderWith(dk(r, dk(s, u)));
    KIT.assertThat(dk(dk(r, s), u)).on(t).agreesInOrderWith(dk(r, s, u));
  }

  @Property(seed = "1")
  void firstIsAssociative(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(first(first(r, s), u)).on(t).agreesInOrderWith(first(r, first(s, u)));
    KIT.assertThat(first(first(r, s), u)).on(t).agreesInOrderWith(first(r, s, u));
  }

  @Property(seed = "1")
  void dkIsCommutativeOnSets(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(r, s)).on(t).agreesWith(dk(s, r));
  }

  @Property(seed = "1")
  void aRepeatedChoiceAddsNothing(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(s, s)).on(t).agreesWith(s);
    KIT.assertThat(first(s, s)).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  void sequenceDistributesOverDkFromTheRight(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(dk(r, s).then(u)).on(t).agreesInOrderWith(dk(r.then(u), s.then(u)));
  }

  @Property(seed = "1")
  void sequenceDistributesOverDkFromTheLeftOnSets(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(r.then(dk(s, u))).on(t).agreesWith(dk(r.then(s), r.then(u)));
  }

  @Property(seed = "1")
  void oneResultDistributesOverFirst(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(one(r).then(first(s, u)))
        .on(t)
        .agreesInOrderWith(first(one(r).then(s), one(r).then(u)));
  }

  @Property(seed = "1")
  void dkFirstAndDcSelectAllResults(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(r, s)).on(t).agreesInOrderWith(selectAll(all(r), all(s)));
    KIT.assertThat(first(r, s)).on(t).agreesInOrderWith(selectFirst(all(r), all(s)));
    KIT.assertThat(dc(r, s)).on(t).agreesInOrderWith(selectOne(all(r), all(s)));
  }

  @Property(seed = "1")
  void theirVariantsSelectOneResult(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dkOne(r, s)).on(t).agreesInOrderWith(selectAll(one(r), one(s)));
    KIT.assertThat(firstOne(r, s)).on(t).agreesInOrderWith(selectFirst(one(r), one(s)));
    KIT.assertThat(dcOne(r, s)).on(t).agreesInOrderWith(selectOne(one(r), one(s)));
  }

  @Property(seed = "1")
  void oneForgetsHowItsResultWasChosen(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(one(one(s))).on(t).agreesInOrderWith(one(s));
    KIT.assertThat(one(dk(r, s))).on(t).agreesInOrderWith(firstOne(r, s));
  }

  @Property(seed = "1")
  void committingOnlyLosesResults(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(one(s)).on(t).refines(s);
    KIT.assertThat(first(r, s)).on(t).refines(dk(r, s));
    KIT.assertThat(dcOne(r, s)).on(t).refines(dc(r, s));
  }

  @Property(seed = "1")
  void oneIsDeterministic(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(one(s)).on(t).isDeterministic();
  }

  @Property(seed = "1")
  void firstIsAConditional(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(first(r, s)).on(t).agreesInOrderWith(ifThenElse(r, id(), s));
    KIT.assertThat(attempt(s)).on(t).agreesInOrderWith(first(s, id()));
  }

  @Property(seed = "1")
  void sequenceDistributesOverAConditional(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("steps") Strategy step,
      @ForAll("terms") Term t) {
    KIT.assertThat(ifThenElse(step, r, s).then(u))
        .on(t)
        .agreesInOrderWith(ifThenElse(step, r.then(u), s.then(u)));
  }

  @Property(seed = "1")
  void aTruthValueChoosesABranch(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    LawKit truths = LawKit.of(PROGRAM.toBuilder().signature(Signature.open()).build().get());
    truths.assertThat(ifThenElse(Symbol.TRUE, r, s)).on(t).agreesInOrderWith(r);
    truths.assertThat(ifThenElse(Symbol.FALSE, r, s)).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  void aConstantForgetsItsSubject(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(returning(t).then(s))
        .on(Symbol.of("a"))
        .agreesInOrderWith(rule(Strategy.SELF, s.on(t)));
  }

  @Property(seed = "1")
  void anApplicationInARuleIsTheStrategy(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(rule(Strategy.SELF, s.on(r.on(Strategy.SELF))))
        .on(t)
        .agreesInOrderWith(r.then(s));
  }

  @Property(seed = "1")
  void repeatUnfolds(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(repeat(step)).on(t).agreesInOrderWith(first(step.then(repeat(step)), id()));
    KIT.assertThat(repeatPlus(step)).on(t).agreesInOrderWith(step.then(repeatStar(step)));
  }

  @Property(seed = "1")
  void iterateUnfolds(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(iterate(step)).on(t).agreesInOrderWith(dk(step.then(iterate(step)), id()));
  }

  @Property(seed = "1")
  void iterateStarUnfolds(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(iterateStar(step)).on(t).agreesInOrderWith(dk(id(), iteratePlus(step)));
    KIT.assertThat(iteratePlus(step)).on(t).agreesInOrderWith(step.then(iterateStar(step)));
  }

  @Property(seed = "1")
  void repeatGivesTheLeavesOfIterate(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(repeatStar(step))
        .on(t)
        .agreesInOrderWith(iterateStar(step).then(ifThenElse(step, fail(), id())));
    KIT.assertThat(repeatStar(step).then(step)).on(t).fails();
  }

  @Property(seed = "1")
  void loopsAreIdempotent(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(repeatStar(step)).on(t).isIdempotent();
    KIT.assertThat(reachable(step)).on(t).isIdempotent();
  }

  @Property(seed = "1")
  void reachableIsIterateAsASet(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(reachable(step)).on(t).agreesWith(iterate(step));
  }

  @Property(seed = "1")
  void aCongruenceOfIdentitiesOnlyTestsTheRoot(@ForAll("terms") Term t) {
    KIT.assertThat(congruence(PAIR, id(), id()))
        .on(t)
        .agreesInOrderWith(rule(Fixtures.term("p(X, Y)"), Fixtures.term("p(X, Y)")));
  }

  @Property(seed = "1")
  void congruencesFuse(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(congruence(PAIR, r, s).then(congruence(PAIR, u, id())))
        .on(PAIR.apply(t, t))
        .agreesWith(congruence(PAIR, r.then(u), s));
  }

  @Property(seed = "1")
  void aCongruenceDistributesOverDk(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(congruence(PAIR, r, dk(s, u)))
        .on(PAIR.apply(t, t))
        .agreesInOrderWith(dk(congruence(PAIR, r, s), congruence(PAIR, r, u)));
  }

  @Property(seed = "1")
  void mapsFuse(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("lists") Term list) {
    KIT.assertThat(map(r).then(map(s))).on(list).agreesWith(map(r.then(s)));
  }

  @Property(seed = "1")
  void mapOfIdIsId(@ForAll("lists") Term list) {
    KIT.assertThat(map(id())).on(list).agreesInOrderWith(id());
  }

  @Property(seed = "1")
  void childrenFuse(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(children(r).then(children(s))).on(t).agreesWith(children(r.then(s)));
  }

  @Property(seed = "1")
  void childDistributesOverDk(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(child(dk(r, s))).on(t).agreesWith(dk(child(r), child(s)));
  }

  @Property(seed = "1")
  void anywhereUnfolds(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(anywhere(s)).on(t).agreesInOrderWith(dk(s, child(anywhere(s))));
  }

  @Property(seed = "1")
  void topdownAndBottomupUnfold(
      @ForAll("strategies") Strategy s, @ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(topdown(attempt(step)))
        .on(t)
        .agreesInOrderWith(attempt(step).then(children(topdown(attempt(step)))));
    KIT.assertThat(bottomup(s)).on(t).agreesInOrderWith(children(bottomup(s)).then(s));
  }

  @Property(seed = "1")
  void aNormalFormHasNoRedex(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(innermost(step).then(anywhere(step))).on(t).fails();
    KIT.assertThat(outermost(step).then(anywhere(step))).on(t).fails();
  }

  @Property(seed = "1")
  void aNormalFormIsReachable(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(innermost(step)).on(t).refines(reachable(anywhere(step)));
    KIT.assertThat(outermost(step)).on(t).refines(reachable(anywhere(step)));
  }

  @Property(seed = "1")
  void normalizeTriesItsStepsInOrder(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(normalize(step, label("pick")))
        .on(t)
        .agreesInOrderWith(outermost(first(step, label("pick"))));
  }
}
