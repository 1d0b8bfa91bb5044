package dev.alces.spec.strategies;

import static dev.alces.strategies.Strategies.attempt;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.iterate;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.repeat;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Traversals.bottomup;
import static dev.alces.strategies.Traversals.child;
import static dev.alces.strategies.Traversals.innermost;
import static dev.alces.strategies.Traversals.outermost;
import static dev.alces.strategies.Traversals.topdown;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Tempting equations that are false: the kit refutes each. */
@PropertyDefaults(tries = 2000, shrinking = ShrinkingMode.OFF)
class NonLawsTest extends OverLists {
  private static final Strategy OVERLAPPING =
      dk(rule(Fixtures.term("s(s(X))"), Lists.NIL), label("down"));

  @Property(seed = "1")
  @Fails("refuted: ")
  void dkIsCommutativeOnSequences(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(r, s)).on(t).agreesInOrderWith(dk(s, r));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void dkIsIdempotentOnSequences(@ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(s, s)).on(t).agreesInOrderWith(s);
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void firstIsCommutative(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(first(r, s)).on(t).agreesWith(first(s, r));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void sequenceIsCommutative(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(r.then(s)).on(t).agreesWith(s.then(r));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void sequenceDistributesOverFirstFromTheRight(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(first(r, s).then(u)).on(t).agreesWith(first(r.then(u), s.then(u)));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void sequenceDistributesOverFirstFromTheLeft(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy u,
      @ForAll("steps") Strategy step,
      @ForAll("terms") Term t) {
    KIT.assertThat(dk(id(), r).then(first(step, u)))
        .on(t)
        .agreesWith(first(dk(id(), r).then(step), dk(id(), r).then(u)));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void sequenceDistributesOverDkFromTheLeftOnSequences(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("strategies") Strategy u,
      @ForAll("terms") Term t) {
    KIT.assertThat(r.then(dk(s, u))).on(t).agreesInOrderWith(dk(r.then(s), r.then(u)));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void oneDistributesOverSequence(
      @ForAll("strategies") Strategy r,
      @ForAll("strategies") Strategy s,
      @ForAll("steps") Strategy step,
      @ForAll("terms") Term t) {
    KIT.assertThat(one(dk(r, s).then(step))).on(t).agreesWith(one(dk(r, s)).then(one(step)));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void firstIsDeterministic(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(first(r, s)).on(t).isDeterministic();
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void tryIsIdempotent(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(attempt(step)).on(t).isIdempotent();
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void dkRefinesFirst(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(dk(r, s)).on(t).refines(first(r, s));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void theTwoIterationsHaveOneOrder(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(iterate(step)).on(t).agreesInOrderWith(iterateStar(step));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void childFuses(
      @ForAll("strategies") Strategy r, @ForAll("strategies") Strategy s, @ForAll("terms") Term t) {
    KIT.assertThat(child(r).then(child(s))).on(t).agreesWith(child(r.then(s)));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void topdownIsBottomup(@ForAll("steps") Strategy step, @ForAll("terms") Term t) {
    KIT.assertThat(topdown(attempt(step))).on(t).agreesWith(bottomup(attempt(step)));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void onePassNormalises(@ForAll("terms") Term t) {
    KIT.assertThat(bottomup(repeat(one(label("sum"))))).on(t).agreesWith(innermost(label("sum")));
  }

  @Property(seed = "1")
  @Fails("refuted: ")
  void innermostIsOutermost(@ForAll("terms") Term t) {
    KIT.assertThat(innermost(OVERLAPPING)).on(t).agreesWith(outermost(OVERLAPPING));
  }
}
