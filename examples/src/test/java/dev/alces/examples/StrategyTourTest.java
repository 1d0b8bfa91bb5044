package dev.alces.examples;

import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Strategies.variable;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

/** The listings of the manual's page on strategies. */
class StrategyTourTest {
  private final Symbol a = Symbol.of("a"), b = Symbol.of("b"), c = Symbol.of("c");
  private final Symbol nil = Symbol.of("nil"), cons = Symbol.of("cons");
  private final Strategy ab = rule(a, b), ac = rule(a, c);
  private final Program program = Program.builder().build().get();

  private List<Term> results(Strategy strategy, Term subject) {
    return strategy.apply(program, subject).get().all().get();
  }

  @Test
  void choices() {
    assertThat(results(dk(ab, ac), a)).containsExactly(b, c);
    assertThat(results(first(ab, ac), a)).containsExactly(b);
    assertThat(results(dk(ab, ac).then(rule(c, a)), a)).containsExactly(a);
    assertThat(results(first(ab, ac).then(rule(c, a)), a)).isEmpty();
  }

  @Test
  void definitions() {
    Strategy s = variable("s"), t = variable("t");
    Rule map =
        label("map", s).definedAs(first(congruence(nil), congruence(cons, s, label("map", s))));

    Strategy fuse =
        rule(label("map", s).then(label("map", t)).term(), label("map", s.then(t)).term());
    Program lists = Program.builder().rule(map).build().get();
    Strategy twoPasses = label("map", ab).then(label("map", rule(b, c)));
    Strategy onePass = Strategy.of(fuse.apply(lists, twoPasses.term()).get().next());
    assertThat(onePass).hasToString("map([a => b] ; [b => c])");

    assertThat(onePass.apply(lists, cons.apply(a, nil)).get().next()).isEqualTo(cons.apply(c, nil));
  }
}
