package dev.alces.spec.strategies;

import static dev.alces.kernel.Fixtures.term;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.ifThenElse;
import static dev.alces.strategies.Strategies.iterate;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.repeatStar;
import static dev.alces.strategies.Traversals.innermost;
import static dev.alces.strategies.Traversals.outermost;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the machine keeps and what it looks at, counted and never timed. */
class CostTest {
  private static final int ROUNDS = 1000;
  private static final Strategy TICK = label("tick");
  private static final Strategy DONE = label("done");

  /** A constant that counts how often it is looked at. */
  private record Key(int number, AtomicInteger looks) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      looks.incrementAndGet();
      return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && compareTo(key) == 0;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  static List<Strategy> committedLoops() {
    return List.of(
        repeatStar(TICK),
        repeatStar(one(dk(TICK, TICK))),
        repeatStar(label("searchingTick")),
        iterateStar(TICK).then(DONE),
        innermost(TICK),
        outermost(TICK),
        label("conditional"),
        label("guarded"));
  }

  @ParameterizedTest
  @MethodSource("committedLoops")
  void aCommittedLoopKeepsNoEarlierTerm(Strategy loop) {
    assertThat(survivors(loop, Engine.AUTOMATON)).isLessThan(10);
    assertThat(survivors(loop, Engine.COMPILED)).isLessThan(10);
  }

  @Test
  void aLoopThatMayBacktrackKeepsThemAll() {
    assertThat(survivors(iterate(TICK), Engine.AUTOMATON)).isGreaterThan(ROUNDS - 10);
  }

  /** How many of the loop's earlier terms are still reachable in its last round. */
  private static int survivors(Strategy loop, Engine engine) {
    var made = new ArrayList<WeakReference<Key>>();
    var alive = new AtomicInteger(-1);
    Builtin token =
        arguments -> {
          if (made.size() == ROUNDS - 1) {
            System.gc();
            alive.set(List.ofAll(made).count(reference -> !reference.refersTo(null)));
          }
          var key = new Key(made.size(), new AtomicInteger());
          made.add(new WeakReference<>(key));
          return Option.some(Literal.of(key));
        };
    Program program =
        Fixtures.rules(
                """
                [tick] at(N, T) -> at(subtract(N, 1), token(N)) | less(0, N) = true
                [done] at(0, T) -> at(0, T)
                """)
            .builtin(Symbol.of("token"), 1, token)
            .rule(Fixtures.rule("[searchingTick] X -> Y").where(term("Y"), TICK.on(term("X"))))
            .rule(label("conditional").definedAs(ifThenElse(TICK, label("conditional"), id())))
            .rule(label("guarded").definedAs(first(DONE, TICK.then(label("guarded")))))
            .build()
            .get();
    Run run = program.run(RunOptions.defaults().withEngine(engine));
    assertThat(loop.apply(run, term("at(" + ROUNDS + ", none)")).get().hasNext()).isTrue();
    assertThat(alive.get()).isNotNegative();
    return alive.get();
  }

  @ParameterizedTest
  @CsvSource({"AUTOMATON, false", "AUTOMATON, true", "COMPILED, false"})
  void aLabelTriesOnlyTheRulesThatCanMatch(Engine engine, boolean searching) {
    var looks = new AtomicInteger();
    Symbol entry = Symbol.of("entry");
    Variable x = Variable.of("X");
    var builder = Program.builder();
    for (int i = 0; i < 2000; i++) {
      Rule rule = Rule.of(entry.apply(x, Literal.of(new Key(i, looks))), Numeral.of(i));
      builder.rule((searching ? rule.where(x, id().on(x)) : rule).labelled("find"));
    }
    Run run = builder.build().get().run(RunOptions.defaults().withEngine(engine));
    Term subject = entry.apply(Numeral.of(0), Literal.of(new Key(1234, looks)));
    assertThat(label("find").apply(run, subject).get().all().get())
        .containsExactly(Numeral.of(1234));
    looks.set(0);
    assertThat(label("find").apply(run, subject).get().all().get()).hasSize(1);
    assertThat(looks.get()).isBetween(1, 30);
    assertThat(run.statistics().steps()).isEqualTo(2);
  }
}
