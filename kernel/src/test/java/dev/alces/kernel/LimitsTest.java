package dev.alces.kernel;

import static dev.alces.kernel.Fixtures.program;
import static dev.alces.kernel.Fixtures.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Stop.Reason;
import io.vavr.control.Option;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way in which a query can end without a result, and what the run is like afterwards. */
@ParameterizedClass
@EnumSource(names = {"AUTOMATON", "COMPILED"})
class LimitsTest {
  private static final Program PROGRAM =
      program(
          EvaluationTest.STREAMS
              + """
              ping(X) -> pong(X)
              pong(X) -> ping(X)
              ones -> cons(1, ones)
              selfish -> add(1, selfish)
              guarded(X) -> a | guarded(s(X)) = a
              """);

  private final RunOptions options;

  LimitsTest(Engine engine) {
    this.options = RunOptions.defaults().withEngine(engine);
  }

  /** Counts the leaves that it is shown. */
  private static class Counter implements TermVisitor {
    long leaves;

    @Override
    public void leaf(Term leaf) {
      leaves++;
    }

    @Override
    public void open(Symbol head, int arity) {}

    @Override
    public void next() {}

    @Override
    public void close() {}
  }

  @Test
  void aStepLimitNamesTheRulesThatWereFiring() {
    Run run = PROGRAM.run(options.withMaxSteps(100_000));
    Stop stop = run.normalize(term("ping(a)")).getLeft();
    assertThat(stop.reason()).isEqualTo(Reason.STEPS);
    assertThat(stop.rules().map(Rule::toString))
        .containsExactlyInAnyOrder("ping(X) => pong(X)", "pong(X) => ping(X)");
    assertThat(run.statistics().steps()).isEqualTo(100_000);
  }

  @Test
  void aDescentThroughConditionsTakesStepsToo() {
    assertThat(
            PROGRAM
                .run(options.withMaxSteps(5000))
                .normalize(term("guarded(a)"))
                .getLeft()
                .reason())
        .isEqualTo(Reason.STEPS);
  }

  @Test
  void timeAndCancellationStopALoop() {
    assertThat(
            PROGRAM
                .run(options.withTimeout(Duration.ofMillis(20)))
                .normalize(term("ping(a)"))
                .getLeft()
                .reason())
        .isEqualTo(Reason.TIME);
    Run run = PROGRAM.run(options);
    new Thread(run::cancel).start();
    assertThat(run.normalize(term("ping(a)")).getLeft().reason()).isEqualTo(Reason.CANCELLED);
    Thread.currentThread().interrupt();
    assertThat(PROGRAM.run(options).normalize(term("ping(a)")).getLeft().reason())
        .isEqualTo(Reason.CANCELLED);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aTermThatNeedsItselfStopsOnlyItsOwnQuery() {
    Run run = PROGRAM.run(options);
    for (String query : new String[] {"loop", "selfish", "selfish"}) {
      Stop stop = run.normalize(term(query)).getLeft();
      assertThat(stop.reason()).isEqualTo(Reason.SELF_DEPENDENCE);
      assertThat(stop.rules().map(Rule::left)).contains(term(query));
    }
    assertThat(run.normalize(term("nth(3, primes)")).get()).isEqualTo(term("5"));
  }

  @Test
  void aCycleStreamsAgainstTheLimitsButIsNoTerm() {
    assertThat(PROGRAM.run(options).normalize(term("ones")).getLeft().reason())
        .isEqualTo(Reason.INFINITE_TERM);
    var counter = new Counter();
    assertThat(PROGRAM.run(options.withMaxSteps(1000)).stream(term("ones"), counter).get().reason())
        .isEqualTo(Reason.STEPS);
    assertThat(counter.leaves).isBetween(400L, 600L);
  }

  @Test
  void aStreamKeepsNothingThatItHasShown() {
    Run run = PROGRAM.run(options);
    var visitor =
        new Counter() {
          WeakReference<Term> early = new WeakReference<>(null);

          @Override
          public void leaf(Term leaf) {
            early = ++leaves == 10 ? new WeakReference<>(leaf) : early;
            if (leaves == 1000) {
              System.gc();
              assertThat(early.get()).isNull();
              run.cancel();
            }
          }
        };
    assertThat(run.stream(term("from(1)"), visitor).get().reason()).isEqualTo(Reason.CANCELLED);
  }

  @Test
  void anExceptionFromJavaPropagatesAndLeavesTheRunUsable() {
    Builtin check =
        arguments -> {
          if (arguments.head().equals(term("0"))) {
            throw new ArithmeticException("zero");
          }
          return Option.some(arguments.head());
        };
    Run run = PROGRAM.toBuilder().builtin(Symbol.of("check"), 1, check).buildOrThrow().run(options);
    assertThatThrownBy(() -> run.normalize(term("check(fib(0))")))
        .isInstanceOf(ArithmeticException.class);
    assertThat(run.normalize(term("if(true, check(fib(5)), check(0))")).get()).isEqualTo(term("5"));
  }

  @Test
  void threadsShareOneProgram() throws Exception {
    var pool = Executors.newFixedThreadPool(8);
    var answers = new ArrayList<Future<Term>>();
    for (int i = 0; i < 8; i++) {
      answers.add(
          pool.submit(() -> PROGRAM.run(options).normalize(term("nth(100, primes)")).get()));
    }
    for (Future<Term> answer : answers) {
      assertThat(answer.get()).isEqualTo(term("541"));
    }
    pool.shutdown();
  }

  @Test
  void streamingLeavesTheQueryAsItWas() {
    Term head = term("f(a)");
    assertThat(PROGRAM.run(options).stream(head.apply(term("b")), new Counter()).isEmpty())
        .isTrue();
    assertThat(head).hasSameHashCodeAs(term("f(a)"));
  }

  @Test
  void aSharedQueryIsCheckedAndRunAsAGraph() {
    Term shared = term("a");
    for (int i = 0; i < 80; i++) {
      shared = Symbol.of("p").apply(shared, shared);
    }
    assertThat(PROGRAM.check(shared).isEmpty()).isTrue();
    assertThat(PROGRAM.run(options).results(shared).next().equals(shared)).isTrue();
  }
}
