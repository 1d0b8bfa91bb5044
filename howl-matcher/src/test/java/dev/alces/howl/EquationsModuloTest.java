package dev.alces.howl;

import static dev.alces.howl.Attribute.FLAT;
import static dev.alces.howl.Attribute.ONE_IDENTITY;
import static dev.alces.howl.Attribute.ORDERLESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Clause;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Stop;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The kernel's evaluator, on equations whose heads are associative and commutative. */
class EquationsModuloTest {
  private static final Symbol XOR = Symbol.of("xor");
  private static final Symbol AND = Symbol.of("and");
  private static final Symbol BAG = Symbol.of("bag");
  private static final Symbol T = Symbol.of("t");
  private static final Symbol F = Symbol.of("f");
  private static final Variable X = Variable.of("x");
  private static final Variable Y = Variable.of("y");
  private static final Variable Z = Variable.of("z");
  private static final List<Symbol> ATOMS = List.of(Symbol.of("p"), Symbol.of("q"), Symbol.of("r"));
  private static final VariadicMatcher MATCHER =
      VariadicMatcher.builder()
          .variablesOnly()
          .head(XOR, FLAT, ORDERLESS, ONE_IDENTITY)
          .head(AND, FLAT, ORDERLESS, ONE_IDENTITY)
          .head(BAG, FLAT, ORDERLESS, ONE_IDENTITY)
          .build();
  private static final Program RING =
      Program.builder()
          .matcher(MATCHER)
          .rules(
              io.vavr.collection.List.of(
                      Rule.of(AND.apply(X, T), X),
                      Rule.of(AND.apply(X, F), F),
                      Rule.of(AND.apply(X, X), X),
                      Rule.of(
                          AND.apply(X, XOR.apply(Y, Z)),
                          XOR.apply(AND.apply(X, Y), AND.apply(X, Z))),
                      Rule.of(XOR.apply(X, F), X),
                      Rule.of(XOR.apply(X, X), F))
                  .flatMap(MATCHER::extend))
          .build()
          .get();

  private static final Symbol BOX = Symbol.of("box");
  private static final Program BOXES =
      Program.builder()
          .matcher(MATCHER)
          .include(EquationClass.LESSINT)
          .include(EquationClass.SUBINT)
          .rules(
              io.vavr.collection.List.of(
                      Rule.of(
                              BAG.apply(BOX.apply(X), BOX.apply(Y)),
                              BAG.apply(BOX.apply(X), BOX.apply(Z)))
                          .with(
                              new Clause.Equal(
                                  Symbol.of("less").apply(Numeral.of(1), X), Symbol.TRUE))
                          .with(new Clause.Equal(Symbol.of("less").apply(X, Y), Symbol.TRUE))
                          .with(new Clause.Where(Z, Symbol.of("subtract").apply(Y, X))),
                      Rule.of(BAG.apply(XOR.apply(X, T), XOR.apply(X, T)), F),
                      Rule.of(BAG.apply(X, Y), XOR.apply(BAG.apply(X, F), Y))
                          .with(new Clause.Unequal(X, Y))
                          .labelled("split"),
                      Rule.of(BAG.apply(BOX.apply(X), Y), T).labelled("drop"))
                  .flatMap(rule -> rule.label().isEmpty() ? MATCHER.extend(rule) : List.of(rule)))
          .buildOrThrow();

  /** A formula and its truth table, one bit for each valuation of the atoms. */
  record Formula(Term term, int table) {}

  @Provide
  Arbitrary<Formula> formulas() {
    return Arbitraries.lazyOf(
        this::leaves, this::leaves, this::leaves, () -> joined(true), () -> joined(false));
  }

  private Arbitrary<Formula> leaves() {
    return Arbitraries.of(
        new Formula(T, 0xFF),
        new Formula(F, 0),
        new Formula(ATOMS.get(0), 0xAA),
        new Formula(ATOMS.get(1), 0xCC),
        new Formula(ATOMS.get(2), 0xF0));
  }

  private Arbitrary<Formula> joined(boolean sum) {
    return Combinators.combine(formulas(), formulas())
        .as(
            (a, b) ->
                new Formula(
                    (sum ? XOR : AND).apply(a.term(), b.term()),
                    sum ? a.table() ^ b.table() : a.table() & b.table()));
  }

  @Property(seed = "1", tries = 300)
  void theBooleanRingDecidesEquivalence(
      @ForAll("formulas") Formula a, @ForAll("formulas") Formula b, @ForAll Engine engine) {
    var run = RING.run(RunOptions.defaults().withEngine(engine));
    assertThat(run.normalize(a.term()).get().equals(run.normalize(b.term()).get()))
        .isEqualTo(a.table() == b.table());
    assertThat(
            run.normalize(
                    AND.apply(XOR.apply(a.term(), b.term()), XOR.apply(b.term(), T, a.term())))
                .get())
        .isEqualTo(F);
  }

  /** A watched run builds each right side from a substitution; others call a compiled body. */
  @Property(seed = "2", tries = 200)
  void compiledBodiesAgreeWithSubstitution(
      @ForAll long seed, @ForAll Engine engine, @ForAll RunOptions.Evaluation order) {
    var random = new Random(seed);
    var bag =
        io.vavr.collection.List.fill(
            2 + random.nextInt(4), () -> BOX.apply(Numeral.of(random.nextInt(6))));
    Term subject = BAG.apply(bag.map(box -> random.nextInt(3) == 0 ? XOR.apply(box, T) : box));
    RunOptions options = RunOptions.defaults().withEngine(engine).withEvaluation(order);
    var compiled = BOXES.run(options);
    var watched = BOXES.run(options.withObserver(step -> {}));
    assertThat(compiled.normalize(subject).get()).isEqualTo(watched.normalize(subject).get());
    for (Term label : List.of(StrategyTerms.label("split"), StrategyTerms.label("drop"))) {
      assertThat(compiled.apply(label, subject).all().get())
          .isEqualTo(watched.apply(label, subject).all().get());
    }
    // A body reduces a part of a sum once, however often the rule uses it.
    assertThat(compiled.statistics().steps()).isLessThanOrEqualTo(watched.statistics().steps());
  }

  @Example
  void aPartOfANormalSumIsReducedOnlyIfAnEquationCanApplyToItAlone() {
    Symbol rest = Symbol.of("rest");
    Rule pair = Rule.of(BAG.apply(BOX.apply(X), BOX.apply(Y)), F).when(X);
    Rule take = Rule.of(rest.apply(BAG.apply(T, X)), X);
    Program.Builder plain = Program.builder().matcher(MATCHER).rule(take);
    Term holds = rest.apply(BAG.apply(T, BOX.apply(Symbol.TRUE), BOX.apply(T)));
    assertThat(plain.rule(pair).buildOrThrow().run().normalize(holds).get()).isEqualTo(F);

    Program extended =
        Program.builder().matcher(MATCHER).rule(take).rules(MATCHER.extend(pair)).buildOrThrow();
    Term sum = BAG.apply(T, BOX.apply(F), BOX.apply(T));
    var alone = extended.run();
    var parted = extended.run();
    assertThat(alone.normalize(sum).isRight()).isTrue();
    assertThat(parted.normalize(rest.apply(sum)).get())
        .isEqualTo(BAG.apply(BOX.apply(F), BOX.apply(T)));
    assertThat(parted.statistics().steps()).isEqualTo(alone.statistics().steps() + 1);
  }

  @Example
  void anEquationWhoseVariableTakesTheRestNeedsNoExtension() {
    assertThat(MATCHER.extend(Rule.of(AND.apply(X, T), X))).hasSize(1);
    assertThat(MATCHER.extend(Rule.of(AND.apply(X, T), X).labelled("l"))).hasSize(2);
    assertThat(MATCHER.extend(Rule.of(AND.apply(X, X), X))).hasSize(2);
  }

  @Example
  void aHeadWithoutEquationsIsKeptCanonicalToo() {
    assertThat(RING.run().normalize(BAG.apply(T, BAG.apply(XOR.apply(T, T), T))).get())
        .isEqualTo(BAG.apply(F, T, T));
  }

  @Example
  void rulesTakeALargeBagApartOneElementAtATime() {
    Symbol fill = Symbol.of("fill");
    Symbol sum = Symbol.of("sum");
    Symbol box = Symbol.of("box");
    Program program =
        Program.builder()
            .matcher(MATCHER)
            .include(EquationClass.ADDINT)
            .rule(fill.apply(Numeral.of(0)), T)
            .rule(
                fill.apply(X),
                BAG.apply(box.apply(X), fill.apply(Symbol.of("add").apply(X, Numeral.of(-1)))))
            .rule(sum.apply(T), Numeral.of(0))
            .rule(sum.apply(BAG.apply(box.apply(X), Y)), Symbol.of("add").apply(X, sum.apply(Y)))
            .rule(Rule.of(BAG.apply(box.apply(X), Y), X).labelled("pick"))
            .build()
            .get();
    assertThat(program.run().normalize(sum.apply(fill.apply(Numeral.of(20_000)))).get())
        .isEqualTo(Numeral.of(200_010_000));
    assertThat(
            program.run().apply(StrategyTerms.label("pick"), fill.apply(Numeral.of(3))).all().get())
        .containsExactly(Numeral.of(1), Numeral.of(2), Numeral.of(3));
  }

  @Example
  void aTimeLimitStopsAnExponentialMatch() {
    Symbol f = Symbol.of("f");
    Program program =
        Program.builder()
            .matcher(MATCHER)
            .rule(f.apply(BAG.apply(X, Y), XOR.apply(X, Z)), T)
            .buildOrThrow();
    var numbers = io.vavr.collection.List.range(0, 60).map(Numeral::of);
    Term query = f.apply(BAG.apply(numbers), XOR.apply(ATOMS));
    assertThat(
            program
                .run(RunOptions.defaults().withTimeout(Duration.ofMillis(50)))
                .normalize(query)
                .getLeft()
                .reason())
        .isEqualTo(Stop.Reason.TIME);
  }
}
