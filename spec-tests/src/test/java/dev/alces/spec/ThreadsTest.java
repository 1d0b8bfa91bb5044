package dev.alces.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Stop;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.Traversals;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Threads share programs and terms, and can stop each other's runs. */
@Timeout(120)
class ThreadsTest {
  private static final int THREADS = 8;
  private static final RunOptions DEFAULTS = RunOptions.defaults();

  private static final String NUMBERS =
      """
      fib(0) -> 0
      fib(1) -> 1
      fib(N) -> add(fib(subtract(N, 1)), fib(subtract(N, 2)))
      from(N) -> cons(N, from(add(N, 1)))
      naturals -> from(0)
      take(0, Xs) -> nil
      take(N, cons(X, Xs)) -> cons(fib(X), take(subtract(N, 1), Xs))
      [step] N -> modulo(multiply(N, 3), 101)
      [step] N -> modulo(add(N, 10), 101)
      """;

  private static final String PURSES =
      """
      module purses
      import global int traversal[purse]; end
      sort purse; end
      operators global
        coin(@) : (int) purse;  coins(@) : (int) purse;  @ & @ : (purse purse) purse (AC);
      end
      rules for purse
        m, n : int;  rest : purse;
      global
        [] coins(1) => coin(1) end
        [] coins(n) => coin(n) & coins(n - 1) end
        [melt] coin(m) & coin(n) & rest => coin(m + n) & rest if m + n < 7 end
      end
      end
      """;

  /** A program that has not run yet, and what to ask of it. */
  private record Work(Program program, RunOptions options, List<Term> queries) {
    List<List<Term>> answers(int first) {
      Run run = program.run(options);
      return queries
          .rotateLeft(first)
          .map(query -> run.results(query).all().get())
          .rotateRight(first);
    }
  }

  private static Supplier<Work> equations(RunOptions options) {
    return () ->
        new Work(
            Fixtures.program(NUMBERS),
            options,
            List.range(10, 18).map(n -> Fixtures.term("take(" + n + ", naturals)")));
  }

  private static Work searches() {
    Strategy search = Strategies.reachable(Strategies.label("step"));
    return new Work(
        Fixtures.program(NUMBERS), DEFAULTS, List.range(1, 9).map(n -> search.on(Numeral.of(n))));
  }

  private static Work steps() {
    List<Strategy> orders = List.of(Traversals.outermost(Strategies.rules()), Strategies.lazy());
    return new Work(
        Fixtures.rules(
                """
                plus(z, Y) -> Y
                plus(s(X), Y) -> s(plus(X, Y))
                times(z, Y) -> z
                times(s(X), Y) -> plus(Y, times(X, Y))
                """)
            .buildOrThrow()
            .stepwise()
            .buildOrThrow(),
        DEFAULTS,
        List.range(8, 12)
            .map(n -> Fixtures.tower("s", n, Symbol.of("z")))
            .flatMap(n -> orders.map(order -> order.on(Symbol.of("times").apply(n, n)))));
  }

  /** All threads start from one normal form, a sum whose parts they share. */
  private static Supplier<Work> sums(RunOptions options) {
    return () -> {
      Script script = Scripts.read("elan", PURSES).get();
      Run first = script.program().run();
      Term purse = first.normalize(script.parse("coins(40)").get()).get();
      var search = (Application) script.parse("[reachable(melt)](coin(1))").get();
      return new Work(
          script.program(), options, List.of(StrategyTerms.application(search.argument(0), purse)));
    };
  }

  static List<Named<Supplier<Work>>> work() {
    return List.of(
        Named.of("interpreted", equations(DEFAULTS.withEngine(Engine.AUTOMATON))),
        Named.of("compiled", equations(DEFAULTS.withEngine(Engine.COMPILED))),
        Named.of("compiled on the way", equations(DEFAULTS)),
        Named.of("memo tables", equations(DEFAULTS.withMemo(List.of(Symbol.of("fib"))))),
        Named.of("hashed sharing", equations(DEFAULTS.withSharing(RunOptions.Sharing.HASHED))),
        Named.of("searches", ThreadsTest::searches),
        Named.of("stepwise equations", ThreadsTest::steps),
        Named.of("AC sums", sums(DEFAULTS)),
        Named.of("AC sums, with jobs", sums(DEFAULTS.withJobs(2))));
  }

  @ParameterizedTest
  @MethodSource("work")
  void eightThreadsGetWhatOneGets(Supplier<Work> fresh) throws Exception {
    List<List<Term>> expected = fresh.get().answers(0);
    assertThat(expected).isNotEmpty().noneMatch(List::isEmpty);
    Work shared = fresh.get();
    var start = new CyclicBarrier(THREADS);
    List<FutureTask<List<List<Term>>>> tasks =
        List.range(0, THREADS)
            .map(
                i ->
                    new FutureTask<>(
                        () -> {
                          start.await();
                          return shared.answers(i);
                        }));
    tasks.forEach(task -> new Thread(task).start());
    for (var task : tasks) {
      assertThat(task.get()).isEqualTo(expected);
    }
  }

  /** Each calls {@code begun} and then never ends. */
  static List<Named<Function<Run, Option<Stop>>>> endless() {
    Term begun = Fixtures.term("begun(0)");
    Term spin = Fixtures.term("spin(begun(0))");
    Strategy inc = Strategies.label("inc");
    Strategy none = Strategies.fail();
    Function<Strategy, Function<Run, Option<Stop>>> search =
        strategy -> run -> run.results(strategy.on(begun)).all().swap().toOption();
    return List.of(
        Named.of("equations", run -> run.normalize(spin).swap().toOption()),
        Named.of("several terms", run -> run.normalizeAll(List.of(spin, spin)).swap().toOption()),
        Named.of("repeat", search.apply(Strategies.repeat(Strategies.one(inc)))),
        Named.of("a loop without steps", search.apply(Strategies.repeat(Strategies.id()))),
        Named.of("outermost", search.apply(Traversals.outermost(inc))),
        Named.of("reachable", search.apply(Strategies.reachable(inc).then(none))));
  }

  @ParameterizedTest
  @MethodSource("endless")
  void anotherThreadCanInterruptOrCancelARun(Function<Run, Option<Stop>> query) throws Exception {
    for (RunOptions options :
        List.of(
            DEFAULTS.withEngine(Engine.AUTOMATON),
            DEFAULTS.withEngine(Engine.COMPILED).withJobs(2))) {
      for (boolean interrupts : List.of(true, false)) {
        var begun = new CountDownLatch(1);
        Run run = endlessProgram(begun).run(options);
        var task =
            new FutureTask<>(() -> query.apply(run).get().reason() + " " + Thread.interrupted());
        var thread = new Thread(task);
        thread.start();
        begun.await();
        if (interrupts) {
          thread.interrupt();
        } else {
          run.cancel();
        }
        assertThat(task.get()).isEqualTo("CANCELLED " + interrupts);
        // An interruption ends one query, and a cancellation the run.
        assertThat(run.normalize(Fixtures.term("add(1, 2)")).isRight()).isEqualTo(interrupts);
      }
    }
  }

  private static Program endlessProgram(CountDownLatch begun) {
    return Fixtures.rules(
            """
            spin(N) -> spin(subtract(1, N)) | less(N, 2) = true
            [inc] N -> add(N, 1)
            [inc] N -> add(N, 1000003)
            """)
        .builtin(
            Symbol.of("begun"),
            1,
            arguments -> {
              begun.countDown();
              return Option.some(arguments.head());
            })
        .buildOrThrow();
  }
}
