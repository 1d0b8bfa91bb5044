package dev.alces.strategies.laws;

import static dev.alces.kernel.Fixtures.term;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.fail;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.iteratePlus;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.repeatStar;
import static dev.alces.strategies.Strategies.returning;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A case is decided exactly when no further result could change the verdict. */
class LawTest {
  private static final Program PROGRAM =
      Fixtures.program("[up] N -> add(N, 1)\n [grow] X -> p(X, X)");
  private static final Budget BUDGET = Budget.defaults().withMaxSteps(60).withMaxResults(20);
  private static final Strategy UP = label("up");
  private static final Strategy NATURALS = iterateStar(UP);
  private static final Strategy SPIN = repeatStar(id());

  private static Verdict verdict(Law law) {
    return law.check(PROGRAM, term("0"), BUDGET).get();
  }

  private static void expect(Verdict.Kind kind, Law... laws) {
    for (Law law : laws) {
      assertThat(verdict(law).kind()).as("%s", law).isEqualTo(kind);
    }
  }

  @Test
  void finishedSidesDecide() {
    expect(
        Verdict.Kind.HOLDS,
        Law.sameSet(dk(UP, id(), UP), dk(id(), UP)),
        Law.refines(UP, dk(id(), UP)),
        Law.deterministic(dk(UP, UP)),
        Law.idempotent(returning(term("5"))),
        Law.fails(fail()));
    expect(
        Verdict.Kind.REFUTED,
        Law.sameSequence(dk(UP, id()), dk(id(), UP)),
        Law.sameSequence(UP, dk(UP, UP)),
        Law.sameSet(fail(), UP),
        Law.idempotent(UP));
    expect(Verdict.Kind.VACUOUS, Law.sameSet(fail(), fail()), Law.refines(fail(), SPIN));
  }

  @Test
  void aPrefixDecidesWhatNothingLaterCouldChange() {
    expect(
        Verdict.Kind.REFUTED,
        Law.sameSequence(NATURALS, iteratePlus(UP)),
        Law.sameSequence(NATURALS, id()),
        Law.sameSet(id(), NATURALS),
        Law.refines(NATURALS, dk(id(), UP)),
        Law.deterministic(NATURALS),
        Law.keeps(NATURALS, "the value", Term::equals),
        Law.fails(dk(UP, SPIN)));
    expect(Verdict.Kind.HOLDS, Law.refines(UP, NATURALS));
  }

  @Test
  void whatLiesBeyondALimitIsUndecided() {
    expect(
        Verdict.Kind.UNDECIDED,
        Law.sameSequence(NATURALS, NATURALS),
        Law.sameSequence(dk(id(), SPIN), dk(id(), UP)),
        Law.sameSet(NATURALS, iteratePlus(UP)),
        Law.sameSet(dk(id(), SPIN), id()),
        Law.refines(returning(term("99")), NATURALS),
        Law.refines(dk(id(), SPIN), id()),
        Law.deterministic(dk(id(), SPIN)),
        Law.fails(SPIN));
  }

  @Test
  void aVerdictShowsBothSidesAndNoHugeTerm() {
    assertThat(verdict(Law.refines(dk(UP, SPIN), fail())))
        .hasToString(
            """
            refuted: dk(up, repeat*(id)) refines fail
            counterexample: 0
              dk(up, repeat*(id)) gives 1 before the limit of 60 steps was reached
              fail fails
              the result at fault is 1\
            """);
    assertThat(verdict(Law.fails(iterateStar(label("grow")))).toString())
        .contains("(a term of more than 1000 symbols) and 8 more before the limit of 20 results");
  }

  @Test
  void aTallyDoubtsALawThatWasHardlyTested() {
    assertThat(Tally.empty().doubt()).containsExactly("no case was tried");
    assertThat(tally(5, 0, 5, 0).doubt()).isEmpty();
    assertThat(tally(5, 0, 6, 0).doubt()).containsExactly("most cases reached a limit");
    assertThat(tally(1, 0, 0, 19).doubt()).isEmpty();
    assertThat(tally(1, 0, 0, 19).plus(Verdict.Kind.VACUOUS).doubt()).isNotEmpty();
    assertThat(tally(0, 1, 99, 0).doubt()).isEmpty();
  }

  private static Tally tally(int held, int refuted, int undecided, int vacuous) {
    return List.fill(held, Verdict.Kind.HOLDS)
        .appendAll(List.fill(refuted, Verdict.Kind.REFUTED))
        .appendAll(List.fill(undecided, Verdict.Kind.UNDECIDED))
        .appendAll(List.fill(vacuous, Verdict.Kind.VACUOUS))
        .foldLeft(Tally.empty(), Tally::plus);
  }

  @Test
  void anInterruptionEndsASearchAndIsNoUndecidedCase() {
    var cases = new AtomicInteger();
    Enumeration.Outcome outcome =
        Enumeration.search(
                PROGRAM,
                new Sort("term"),
                1,
                values -> {
                  if (cases.incrementAndGet() == 4) {
                    Thread.currentThread().interrupt();
                  }
                  return Law.sameSet(label("grow"), label("grow"));
                },
                BUDGET,
                100)
            .get();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.stop().map(Stop::reason)).contains(Stop.Reason.CANCELLED);
    assertThat(outcome.tally().held()).isEqualTo(outcome.tally().cases()).isEqualTo(3);
  }
}
