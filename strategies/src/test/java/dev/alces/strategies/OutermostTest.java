package dev.alces.strategies;

import static dev.alces.kernel.Fixtures.rules;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.kernel.Fixtures.tower;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.repeatStar;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Traversals.anywhere;
import static dev.alces.strategies.Traversals.outermost;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** On terms deep enough that it stops going back to the root, {@code outermost} is as defined. */
class OutermostTest {
  /** Each rule shrinks its redex. They are far from confluent, so the order of the steps shows. */
  private static final List<String> RULES =
      List.of(
          "f(g(X)) -> h(X)",
          "h(h(f(X))) -> g(X)",
          "g(g(X)) -> f(X)",
          "f(a) -> b",
          "g(b) -> a",
          "h(b) -> 1",
          "h(X) -> a | X = f(b)",
          "g(p(X, X)) -> X",
          "p(a, g(X)) -> f(X)",
          "p(f(h(X)), Y) -> p(Y, X)",
          "p(X, b) -> X",
          "f(p(X, h(Y))) -> Y | X = a",
          "f(f(f(h(X)))) -> X",
          "p(1, X) -> add(1, X)",
          "h(a) -> 1");

  private static Term subject(Random random, int depth) {
    Term term = term(List.of("a", "b", "1").get(random.nextInt(3)));
    for (int i = 0; i < depth; i++) {
      int shape = random.nextInt(9);
      Term side = shape < 7 ? term : subject(random, random.nextInt(Math.min(depth, 4)));
      term =
          shape < 7
              ? Symbol.of("fghfghk".substring(shape, shape + 1)).apply(term)
              : Symbol.of("p").apply(shape == 7 ? List.of(side, term) : List.of(term, side));
    }
    return term;
  }

  @Property(seed = "1", tries = 30, shrinking = ShrinkingMode.OFF)
  void takesTheStepsOfItsDefinition(@ForAll("seeds") long seed) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<String> chosen = RULES.filter(each -> random.nextInt(4) > 0);
    boolean stepwise = random.nextInt(3) == 0;
    String text =
        chosen
            .map(
                each ->
                    stepwise
                        ? each
                        : List.of("[r] ", "[r] ", "[s] ", "").get(random.nextInt(4)) + each)
            .appendAll(List.of("[r] k(k(X)) -> X", "[s] k(a) -> b"))
            .mkString("\n");
    Program program =
        rules(text).rule(label("both").definedAs(dk(label("s"), label("r")))).buildOrThrow();
    int shape = random.nextInt(4);
    Strategy step =
        stepwise
            ? Strategies.rules()
            : List.of(
                    label("both"),
                    first(label("r"), rule(term("k(g(X))"), term("X")), label("s")),
                    dk(label("r").then(label("s")), label("s")),
                    repeatStar(label("r")).then(label("s")))
                .get(shape);
    program = stepwise ? program.stepwise().buildOrThrow() : program;
    Term subject = subject(random, 80);
    for (int i = 0; i < 3; i++) {
      subject = Symbol.of("pair").apply(subject(random, 40), tower("top", 20, subject));
    }
    Strategy defined = repeatStar(one(anywhere(step)));
    List<Term> expected = defined.results(program, subject);
    assertThat(outermost(step).results(program, subject)).isEqualTo(expected);
    if (shape < 2) {
      assertThat(trace(outermost(step), program, subject))
          .isEqualTo(trace(defined, program, subject));
    }
    if (!stepwise) {
      return;
    }
    Proof proof = Proof.of(Proof.recording(outermost(step)).results(program, subject).head());
    assertThat(proof.strategy().results(program, subject)).isEqualTo(expected);
    assertThat(proof.result()).isEqualTo(expected.head());
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  /** The positions of the steps, where they are known. */
  private static List<Object> trace(Strategy strategy, Program program, Term subject) {
    var positions = new ArrayList<Object>();
    RunOptions options =
        RunOptions.defaults()
            .withObserver(
                step -> {
                  if (!step.rule().label().forAll("both"::equals)) {
                    step.position().forEach(positions::add);
                  }
                });
    strategy.apply(program.run(options), subject).get().next();
    return List.ofAll(positions);
  }

  /** A constant that counts how often it is looked at. */
  private record Probe(int number, AtomicInteger looks) implements Comparable<Probe> {
    @Override
    public int compareTo(Probe other) {
      looks.incrementAndGet();
      return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Probe probe && compareTo(probe) == 0;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Example
  void aDeepStepDoesNotLookAtTheRootAgain() {
    var looks = new AtomicInteger();
    Symbol root = Symbol.of("root");
    Program program =
        rules("length(z) -> 0\nlength(s(X)) -> add(1, length(X))")
            .rule(Rule.of(root.apply(Literal.of(new Probe(0, looks)), term("X")), term("X")))
            .buildOrThrow()
            .stepwise()
            .buildOrThrow();
    Term mark = Literal.of(new Probe(1, looks));
    Term subject = root.apply(mark, Symbol.of("length").apply(tower("s", 5000, term("z"))));
    List<Term> results = outermost(Strategies.rules()).results(program, subject);
    assertThat(looks.get()).isBetween(1, 100);
    assertThat(results).containsExactly(root.apply(mark, Numeral.of(5000)));
  }
}
