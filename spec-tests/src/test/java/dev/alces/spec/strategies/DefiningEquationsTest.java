package dev.alces.spec.strategies;

import static dev.alces.spec.strategies.Lists.LIST;
import static dev.alces.spec.strategies.Lists.NAT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import io.vavr.collection.List;
import io.vavr.control.Either;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The machine gives the results of the paper's equations, in their order, on random programs. */
class DefiningEquationsTest {
  /** A random program. Its seed also says whether it has sorts and equations, or is stepwise. */
  private static final class World {
    final int seed;
    final boolean sorted;
    final boolean stepwise;
    final Program source;
    final Program program;

    World(int seed) {
      this.seed = seed;
      this.sorted = seed % 2 == 0;
      this.stepwise = seed / 2 % 4 == 1;
      this.source = RandomProgram.of(seed, sorted, seed / 2 % 4 != 2);
      this.program = stepwise ? source.stepwise().build().get() : source;
    }

    Arbitrary<Case> cases() {
      LawKit kit = LawKit.of(source);
      LawKit few = kit.withMaxSize(7);
      return sorted
          ? Arbitraries.of(NAT, NAT, LIST).flatMap(s -> cases(few.strategies(s), kit.terms(s)))
          : cases(few.strategies(), kit.terms());
    }

    private Arbitrary<Case> cases(Arbitrary<Strategy> strategies, Arbitrary<Term> terms) {
      return Combinators.combine(strategies, terms).as((s, t) -> new Case(this, s, t));
    }
  }

  private record Case(World world, Strategy strategy, Term subject) {
    @Override
    public String toString() {
      return "[" + strategy + "](" + subject + ") in program " + world.seed;
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    return Arbitraries.oneOf(
        List.range(0, 20)
            .map(seed -> new World(seed).cases())
            .<Arbitrary<? extends Case>>map(a -> a)
            .asJava());
  }

  @Property(seed = "3", tries = 2500)
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void theMachineAgreesWithTheEquations(@ForAll("cases") Case sample) {
    World world = sample.world();
    List<Term> expected;
    try {
      expected =
          new Meaning(world.source, world.stepwise).results(sample.strategy(), sample.subject());
    } catch (Meaning.Exhausted tooLong) {
      Statistics.collect("undecided");
      return;
    }
    Statistics.collect(expected.isEmpty() ? "none" : expected.size() == 1 ? "one" : "several");
    Statistics.coverage(
        share -> {
          share.check("several").percentage(p -> p > 10);
          share.check("one").percentage(p -> p > 20);
          share.check("undecided").percentage(p -> p < 30);
        });
    for (Engine engine : List.of(Engine.AUTOMATON, Engine.COMPILED)) {
      Run run = world.program.run(RunOptions.defaults().withEngine(engine).withMaxSteps(200_000));
      Object actual =
          sample
              .strategy()
              .apply(run, sample.subject())
              .fold(fault -> fault, found -> found.take(200));
      assertThat(actual).as("%s, %s", sample, engine).isEqualTo(Either.right(expected));
    }
    if (world.sorted) {
      Signature signature = world.source.signature();
      assertThat(
              expected.map(signature::check).distinct().remove(signature.check(sample.subject())))
          .as("results of another sort")
          .isEmpty();
    }
  }
}
