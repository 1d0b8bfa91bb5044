package dev.alces.strategies;

import static dev.alces.kernel.Fixtures.onSmallStack;
import static dev.alces.kernel.Fixtures.rules;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.kernel.Fixtures.tower;
import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.dkOne;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.ifThenElse;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.lazy;
import static dev.alces.strategies.Strategies.one;
import static dev.alces.strategies.Strategies.reachable;
import static dev.alces.strategies.Strategies.repeatStar;
import static dev.alces.strategies.Strategies.returning;
import static dev.alces.strategies.Strategies.rule;
import static dev.alces.strategies.Strategies.variable;
import static dev.alces.strategies.Traversals.anywhere;
import static dev.alces.strategies.Traversals.bottomup;
import static dev.alces.strategies.Traversals.innermost;
import static dev.alces.strategies.Traversals.outermost;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.graph.DerivationGraph;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the machine promises, whether its rules are interpreted or compiled. */
@ParameterizedClass
@EnumSource(names = {"AUTOMATON", "COMPILED"})
class StrategyTest {
  private static final Variable X = Variable.of("X");
  private static final Variable Y = Variable.of("Y");
  private static final Strategy S = variable("S");
  private static final Strategy T = variable("T");
  private static final Strategy AB = label("ab");
  private static final Strategy AC = label("ac");
  private static final Strategy CD = label("cd");
  private static final Strategy INC = label("inc");
  private static final Strategy DOUBLE = label("double");
  private static final String PEANO =
      """
      plus(z, Y) -> Y
      plus(s(X), Y) -> s(plus(X, Y))
      times(z, Y) -> z
      times(s(X), Y) -> plus(Y, times(X, Y))
      loop -> s(loop)
      half(X) -> Y | plus(z, X) = s(s(z)) | Y := s(z)
      """;

  private final RunOptions options;

  StrategyTest(Engine engine) {
    this.options = RunOptions.defaults().withEngine(engine);
  }

  private static Program.Builder basics() {
    Strategy map = label("map", S);
    return rules(
            """
            [ab] a -> b
            [ac] a -> c
            [cd] c -> d
            [inc] N -> add(N, 1)
            [double] N -> multiply(N, 2)
            [down] N -> subtract(N, 1) | less(0, N) = true
            [pop] cons(X, Xs) -> Xs
            [edge] 0 -> 1
            [edge] 0 -> 2
            [edge] 1 -> 3
            [edge] 2 -> 3
            upto(0) -> nil
            upto(N) -> cons(N, upto(subtract(N, 1)))
            """)
        .rule(
            map.definedAs(
                first(congruence(Symbol.of("nil")), congruence(Symbol.of("cons"), S, map))));
  }

  private String results(Program.Builder program, Strategy strategy, String subject) {
    return strategy
        .apply(program.build().get().run(options), term(subject))
        .get()
        .all()
        .get()
        .mkString(" ");
  }

  private String results(Strategy strategy, String subject) {
    return results(basics(), strategy, subject);
  }

  @Test
  void firstCommitsWhereDkBacktracks() {
    assertThat(results(dk(AB, AC, AB), "a")).isEqualTo("b c b");
    assertThat(results(first(CD, dk(AB, AC), id()), "a")).isEqualTo("b c");
    assertThat(results(dk(AB, AC).then(CD), "a")).isEqualTo("d");
    assertThat(results(first(AB, AC).then(CD), "a")).isEmpty();
    assertThat(results(dkOne(dk(AB, AC), CD, dk(id(), AB)), "a")).isEqualTo("b a");
    assertThat(results(ifThenElse(AC, CD, returning(term("e"))), "a")).isEqualTo("d");
    assertThat(results(ifThenElse(AB, CD, returning(term("e"))), "a")).isEmpty();
  }

  @Test
  void loopsWalkTheTreeOfStepsInOrder() {
    assertThat(results(iterateStar(label("edge")), "0")).isEqualTo("0 1 3 2 3");
    assertThat(results(repeatStar(label("edge")), "0")).isEqualTo("3 3");
    assertThat(results(Strategies.iterate(label("edge")), "0")).isEqualTo("3 1 3 2 0");
    assertThat(results(reachable(dk(label("edge"), rule(term("3"), term("0")))), "0"))
        .isEqualTo("0 1 2 3");
  }

  @Test
  void theLastArgumentOfACongruenceVariesSlowest() {
    assertThat(results(congruence(Symbol.of("p"), dk(AB, AC), dk(id(), CD)), "p(a, c)"))
        .isEqualTo("p(b, c) p(c, c) p(b, d) p(c, d)");
    assertThat(results(anywhere(dk(AB, CD)), "p(g(c), a)")).isEqualTo("p(g(d), a) p(g(c), b)");
  }

  @Test
  void resultsComeOnDemand() {
    var results = iterateStar(INC).apply(basics().build().get().run(options), term("0")).get();
    assertThat(results.take(3).get()).containsExactly(term("0"), term("1"), term("2"));
    assertThat(results.next()).isEqualTo(term("3"));
  }

  @Test
  void aWhereBacktracksThroughTheResultsOfAStrategy() {
    Rule even =
        Rule.of(X, Y).where(Y, iterateStar(label("down")).on(X)).when(term("equ(modulo(Y, 2), 0)"));
    assertThat(results(basics().rule(even.labelled("even")), label("even"), "5"))
        .isEqualTo("4 2 0");
    Rule pairs = Rule.of(X, Symbol.of("p").apply(dk(AB, AC).on(X), dk(AB, AC).on(X)));
    assertThat(results(rule(pairs), "a")).isEqualTo("p(b, b) p(b, c) p(c, b) p(c, c)");
  }

  @Test
  void everyBranchOfAChooseGivesItsSolutions() {
    Clause choose =
        new Clause.Choose(
            List.of(
                List.of(new Clause.Where(Y, AC.on(X))),
                List.of(new Clause.Where(Y, CD.on(X))),
                List.of(new Clause.Where(Y, X))));
    assertThat(results(rule(Rule.of(X, term("g(Y)")).with(choose)), "a")).isEqualTo("g(c) g(a)");
  }

  @Test
  void anEquationTakesTheFirstSolutionOfItsStrategies() throws Exception {
    Rule size =
        Rule.of(term("size(X)"), term("add(1, Y)"))
            .where(Y, label("pop").then(rule(X, term("size(X)"))).on(X));
    Program program = basics().rule(size).rule(term("size(X)"), term("0")).build().get();
    assertThat(onSmallStack(() -> program.run(options).normalize(term("size(upto(30000))")).get()))
        .isEqualTo(Numeral.of(30_000));
  }

  @Test
  void labelsTakeValuesAndStrategies() {
    Rule by = Fixtures.rule("X -> add(X, N)").labelled("by", Variable.of("N"));
    assertThat(results(basics().rule(by), label("by", term("add(2, 3)")), "1")).isEqualTo("6");
    Rule swap = Strategies.withStrategyParameters(Fixtures.rule("[swap] p(X, Y) -> p(Y, X)"), X, Y);
    assertThat(results(basics().rule(swap), label("swap", AB, CD), "p(a, c)")).isEqualTo("p(d, b)");
  }

  @Test
  void rulesRewriteStrategiesAndTheirResultsApply() {
    Rule fuse =
        Rule.of(label("map", S).then(label("map", T)).term(), label("map", S.then(T)).term())
            .labelled("fuse");
    Program program = basics().rule(fuse).build().get();
    Strategy twice = label("map", INC).then(label("map", DOUBLE));
    Term fused = label("fuse").apply(program.run(options), twice.term()).get().next();
    assertThat(Strategy.of(fused)).hasToString("map(inc ; double)");
    assertThat(results(basics().rule(fuse), Strategy.of(label("fuse").on(twice.term())), "upto(2)"))
        .isEqualTo("cons(6, cons(4, nil))");
  }

  @Test
  void inlineRulesCaptureTheirVariables() {
    Strategy successor = rule(S.term(), rule(X, S.on(Strategy.of(T.on(S.term())).on(X))).term());
    var church =
        basics()
            .rule(label("zero").definedAs(S.term(), id().term()))
            .rule(label("next").definedAs(T.term(), successor.term()));
    Strategy two = Strategy.of(label("next").on(label("next").on(label("zero").term())));
    assertThat(results(church, Strategy.of(two.on(DOUBLE.term())), "3")).isEqualTo("12");
    Term one = label("next").apply(church.build().get(), label("zero").term()).get().next();
    assertThat(Strategy.of(one)).hasToString("[S => [X => [S]([[zero](S)](X))]]");
  }

  @Test
  void aStepwiseProgramRewritesOnlyWhereItIsTold() {
    Program peano = Fixtures.program(PEANO);
    Strategy step = Strategies.rules();
    assertThat(results(peano.stepwise(), step, "plus(s(z), z)")).isEqualTo("s(plus(z, z))");
    assertThat(results(peano.stepwise(), outermost(step), "times(z, loop)")).isEqualTo("z");
    assertThat(results(peano.stepwise(), innermost(step), "times(s(s(z)), s(z))"))
        .isEqualTo("s(s(z))");
    assertThat(results(peano.stepwise(), step, "half(plus(s(z), s(z)))")).isEqualTo("s(z)");
    assertThat(results(peano.stepwise(), anywhere(step), "add(add(1, 2), divide(1, 0))"))
        .isEqualTo("add(3, divide(1, 0))");
    assertThat(
            results(
                peano.stepwise(),
                congruence(Symbol.of("plus"), id(), lazy()).then(step),
                "plus(s(plus(z, z)), times(z, loop))"))
        .isEqualTo("s(plus(plus(z, z), z))");
    assertThat(results(peano.toBuilder(), dk(step, lazy()), "plus(s(z), z)")).isEqualTo("s(z)");
  }

  @Test
  void limitsStopAStrategyAndNameItsRules() {
    RunOptions limited = options.withMaxSteps(5000);
    Stop stop =
        repeatStar(INC).apply(basics().build().get().run(limited), term("0")).get().all().getLeft();
    assertThat(stop.rules().map(rule -> rule.label().get())).containsExactly("inc");
    for (Strategy idle :
        List.of(repeatStar(id()), iterateStar(id()), innermost(id()), outermost(id()))) {
      assertThat(
              idle.apply(basics().build().get().run(limited), term("a"))
                  .get()
                  .all()
                  .getLeft()
                  .reason())
          .isEqualTo(Stop.Reason.STEPS);
    }
    Run stepwise =
        rules("spin(X) -> spin(s(X))").build().get().stepwise().build().get().run(limited);
    assertThat(lazy().apply(stepwise, term("spin(a)")).get().all().getLeft().reason())
        .isEqualTo(Stop.Reason.STEPS);
    assertThat(stepwise.statistics().steps()).isEqualTo(5000);
  }

  @Test
  void noDerivationOrDepthNeedsStack() throws Exception {
    assertThat(onSmallStack(() -> results(repeatStar(label("down")), "300000"))).isEqualTo("0");
    assertThat(
            onSmallStack(
                () -> results(label("map", INC).then(repeatStar(label("pop"))), "upto(100000)")))
        .isEqualTo("nil");
    Term deep = tower("g", 100_000, term("a"));
    for (Strategy walk :
        List.of(
            one(anywhere(AB)), bottomup(Strategies.attempt(AB)), innermost(AB), outermost(AB))) {
      assertThat(
              onSmallStack(() -> walk.apply(basics().build().get().run(options), deep).get().next())
                  .equals(tower("g", 100_000, term("b"))))
          .isTrue();
    }
  }

  @Test
  void aNormalisationDoesNotEnterAgainWhatAStepOnlyMoved() {
    Program program =
        rules("[step] plus(s(X), Y) -> plus(X, s(Y))\n [step] s(X) -> X | a = b").build().get();
    Term sum = Symbol.of("plus").apply(tower("s", 2000, term("z")), term("z"));
    Run run = program.run(options.withMaxSteps(3 * 2000));
    assertThat(innermost(label("step")).apply(run, sum).get().next())
        .isEqualTo(Symbol.of("plus").apply(term("z"), tower("s", 2000, term("z"))));
  }

  @Test
  void inlineRulesNestToAnyDepth() {
    Strategy one = INC;
    Strategy twin = INC;
    for (int i = 0; i < 20_000; i++) {
      one = Strategies.rule(Rule.of(X, one.on(X)));
      twin = Strategies.rule(Rule.of(X, twin.on(X)));
    }
    assertThat(one.equals(twin)).isTrue();
    assertThat(one.hashCode()).isEqualTo(twin.hashCode());
    assertThat(one.toString()).isEqualTo("[X => [".repeat(20_000) + "inc" + "](X)]".repeat(20_000));
    assertThat(one.term().toString()).contains("20000 nested rules");
    Run run = basics().build().get().run(options);
    assertThat(one.apply(run, term("1")).get().all().get()).containsExactly(term("2"));
  }

  @Test
  void aGraphOfAnUnknownLabelIsRefused() {
    Program program = basics().build().get();
    assertThat(DerivationGraph.explore(program, label("edge"), term("0"), 9, options).get().edges())
        .hasSize(4);
    assertThat(
            DerivationGraph.explore(program, label("egde"), term("0"), 9, options)
                .getLeft()
                .cause())
        .contains("egde");
  }
}
