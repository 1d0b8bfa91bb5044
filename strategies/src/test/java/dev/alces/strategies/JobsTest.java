package dev.alces.strategies;

import static dev.alces.kernel.Fixtures.rules;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.reachable;
import static dev.alces.strategies.Strategies.repeatStar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Results;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** A run with several jobs gives what a run with one gives. */
class JobsTest {
  private static final Strategy EDGE = label("edge");
  private static final Strategy BRANCH = label("branch");
  private static final String TREE =
      """
      [branch] N -> visit(multiply(N, 2)) | less(N, 200) = true
      [branch] N -> visit(add(multiply(N, 2), 1)) | less(N, 200) = true
      [from150] 150 -> 1000
      [inc] N -> add(N, 1)
      [spin] 150 -> spin(0)
      [knot] 150 -> knot
      [throw] 150 -> visit(-1)
      spin(N) -> spin(subtract(1, N))
      knot -> add(knot, 1)
      """;

  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  /** The identity, slow enough that a search of a few hundred terms hands some over. */
  private final Builtin visit =
      arguments -> {
        threads.add(Thread.currentThread());
        LockSupport.parkNanos(20_000);
        if (arguments.head().equals(Numeral.of(-1))) {
          throw new ArithmeticException("negative");
        }
        return Option.some(arguments.head());
      };

  private Program program(String text) {
    return rules(text).builtin(Symbol.of("visit"), 1, visit).buildOrThrow();
  }

  private static RunOptions jobs(int count) {
    return RunOptions.defaults().withJobs(count);
  }

  /** The first results, and the reason if a limit ended them. */
  private static List<Object> outcome(Run run, Strategy strategy, int most) {
    Results results = strategy.apply(run, Numeral.of(1)).get();
    var seen = new ArrayList<Object>();
    while (seen.size() < most && results.hasNext()) {
      seen.add(results.next());
    }
    return List.ofAll(seen).appendAll(results.stop().map(Stop::reason));
  }

  @Property(seed = "9", tries = 25, shrinking = ShrinkingMode.OFF)
  void reachableKeepsItsOrder(
      @ForAll @Size(min = 2, max = 4) java.util.List<@IntRange(min = 2, max = 40) Integer> factors,
      @ForAll @IntRange(min = 20, max = 150) int modulus,
      @ForAll @IntRange(min = 2, max = 4) int count,
      @ForAll @IntRange(max = 3) int shape) {
    Program program =
        program(
            List.ofAll(factors)
                    .map(k -> "visit(modulo(add(multiply(N, " + k + "), 1), " + modulus + "))")
                    .mkString("[edge] N -> ", "\n[edge] N -> ", "\n")
                + "[fall] N -> divide(N, 9)\n[large] N -> N | less(15, N) = true");
    Strategy strategy =
        List.of(
                reachable(EDGE),
                reachable(dk(one(EDGE.then(label("large"))), EDGE)).then(label("large")),
                reachable(EDGE.then(reachable(label("fall")))),
                Proof.recording(reachable(EDGE)))
            .get(shape);
    assertThat(outcome(program.run(jobs(count)), strategy, 1000))
        .isEqualTo(outcome(program.run(), strategy, 1000));
  }

  @Example
  void otherThreadsDoPartOfTheWorkAndTheirStepsCount() {
    Program program = program(TREE.replace("200", "1500"));
    Run alone = program.run();
    List<Object> expected = outcome(alone, reachable(BRANCH), 5000);
    assertThat(threads).hasSize(1);
    Run shared = program.run(jobs(3));
    assertThat(outcome(shared, reachable(BRANCH), 5000)).isEqualTo(expected).hasSize(2999);
    assertThat(threads).hasSizeGreaterThan(1);
    assertThat(shared.statistics().steps()).isGreaterThanOrEqualTo(alone.statistics().steps());
  }

  /** Each step misbehaves on 150, whose successors are 300 and 301. */
  @Example
  void whatLiesAheadIsMetInItsTurnOrNotAtAll() {
    Program program = program(TREE);
    Strategy endless = label("from150").then(iterateStar(label("inc")));
    for (Strategy trouble : List.of(label("spin"), label("throw"), label("knot"), endless)) {
      Strategy search = reachable(dk(BRANCH, trouble));
      assertThat(outcome(program.run(jobs(3)), search, 301))
          .isEqualTo(List.rangeClosed(1, 301).map(Numeral::of));
    }
    for (Strategy trouble : List.of(label("knot"), endless)) {
      Strategy search = reachable(dk(BRANCH, trouble));
      assertThat(outcome(program.run(jobs(2)), search, 70_000))
          .isEqualTo(outcome(program.run(), search, 70_000));
    }
    assertThatThrownBy(
            () -> outcome(program.run(jobs(2)), reachable(dk(BRANCH, label("throw"))), 302))
        .hasMessage("negative");
  }

  @Example
  void aTimeLimitEndsASearchWhoseStepNeverEnds() {
    Run run = program(TREE).run(jobs(2).withTimeout(Duration.ofMillis(300)));
    Strategy search = reachable(first(label("from150").then(repeatStar(label("inc"))), BRANCH));
    List<Object> outcome = outcome(run, search, 1000);
    assertThat(outcome.last()).isEqualTo(Stop.Reason.TIME);
    assertThat(outcome.init()).isEqualTo(List.range(1, outcome.size()).map(Numeral::of));
  }

  @Property(seed = "9", tries = 20)
  void normalizeAllKeepsItsOrder(
      @ForAll @Size(max = 60) java.util.List<@IntRange(max = 300) Integer> numbers,
      @ForAll @IntRange(min = 1, max = 4) int count) {
    Program program = program("sum(0) -> visit(0)\nsum(N) -> add(N, sum(subtract(N, 1)))");
    List<Integer> all = List.ofAll(numbers);
    assertThat(program.run(jobs(count)).normalizeAll(all.map(n -> term("sum(" + n + ")"))).get())
        .isEqualTo(all.map(n -> Numeral.of(n * (n + 1L) / 2)));
  }

  @Example
  void normalizeAllGivesTheFirstStopThoughALaterTermNeverEnds() {
    Run run = program(TREE).run(jobs(2));
    List<Term> terms = List.fill(50, term("visit(1)")).append(term("knot")).append(term("spin(0)"));
    assertThat(run.normalizeAll(terms).getLeft().reason()).isEqualTo(Stop.Reason.SELF_DEPENDENCE);
    assertThat(run.normalizeAll(terms.take(50)).get()).hasSize(50);
  }

  @Example
  void aRunWhoseOrderOfStepsMattersKeepsToOneJob() {
    Program pure = program(TREE);
    Program effectful = rules(TREE).effect(Symbol.of("visit"), 1, visit).buildOrThrow();
    assertThat(pure.run(jobs(4)).jobs()).isEqualTo(4);
    assertThat(pure.stepwise().buildOrThrow().run(jobs(4)).jobs()).isEqualTo(4);
    assertThat(pure.run(jobs(4).withMaxSteps(10)).jobs()).isOne();
    assertThat(pure.run(jobs(4).withObserver(step -> {})).jobs()).isOne();
    assertThat(effectful.run(jobs(4)).jobs()).isOne();
    assertThat(effectful.stepwise().buildOrThrow().run(jobs(4)).jobs()).isOne();
  }
}
