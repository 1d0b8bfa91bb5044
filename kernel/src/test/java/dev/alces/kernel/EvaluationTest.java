package dev.alces.kernel;

import static dev.alces.kernel.Fixtures.onSmallStack;
import static dev.alces.kernel.Fixtures.program;
import static dev.alces.kernel.Fixtures.rules;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.kernel.Fixtures.tower;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.RunOptions.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the default strategy promises, on each form of the evaluator. */
@ParameterizedClass
@EnumSource(names = {"AUTOMATON", "COMPILED"})
class EvaluationTest {
  static final String STREAMS =
      """
      if(true, X, Y) -> X
      if(false, X, Y) -> Y
      loop -> loop
      from(N) -> cons(N, from(add(N, 1)))
      take(N, cons(X, Xs)) -> if(equ(N, 0), nil, cons(X, take(subtract(N, 1), Xs)))
      nth(N, cons(X, Xs)) -> if(equ(N, 1), X, nth(subtract(N, 1), Xs))
      length(nil) -> 0
      length(cons(X, Xs)) -> add(1, length(Xs))
      primes -> sieve(from(2))
      sieve(cons(P, Xs)) -> cons(P, sieve(strike(P, Xs)))
      strike(P, cons(X, Xs)) -> if(equ(modulo(X, P), 0), strike(P, Xs), cons(X, strike(P, Xs)))
      fib(N) -> if(less(N, 2), N, add(fib(subtract(N, 1)), fib(subtract(N, 2))))
      even(N) -> if(equ(N, 0), true, odd(subtract(N, 1)))
      odd(N) -> if(equ(N, 0), false, even(subtract(N, 1)))
      """;

  private final RunOptions options;

  EvaluationTest(Engine engine) {
    this.options = RunOptions.defaults().withEngine(engine);
  }

  private String normalForm(String rules, String query) {
    return program(rules).run(options).normalize(term(query)).get().toString();
  }

  private long steps(String rules, String query) {
    Run run = program(rules).run(options.withMaxSteps(1_000_000));
    assertThat(run.normalize(term(query)).isRight()).isTrue();
    return run.statistics().steps();
  }

  @Test
  void reducesOnlyWhatTheResultNeeds() {
    assertThat(normalForm(STREAMS, "take(3, primes)")).isEqualTo("cons(2, cons(3, cons(5, nil)))");
    assertThat(normalForm(STREAMS, "nth(300, primes)")).isEqualTo("1987");
    assertThat(normalForm(STREAMS, "nth(2, cons(loop, cons(7, loop)))")).isEqualTo("7");
    assertThat(normalForm(STREAMS, "fib(22)")).isEqualTo("17711");
  }

  @Test
  void leavesAStuckCallWithNormalArguments() {
    assertThat(normalForm(STREAMS, "add(1, divide(fib(4), 0))")).isEqualTo("add(1, divide(3, 0))");
    assertThat(normalForm(STREAMS, "take(a, cons(fib(4), nil))"))
        .isEqualTo("if(equ(a, 0), nil, cons(3, take(subtract(a, 1), nil)))");
  }

  @Test
  void aRuleThatDropsAStuckTermDropsItsDivergentArguments() {
    String rules =
        """
        both(a, a) -> a
        spin(X) -> spin(multiply(X, X))
        drop(a) -> a
        drop(X) -> dropped
        go(X, Y) -> drop(both(X, spin(Y)))
        """;
    assertThat(normalForm(rules, "go(b, 2)")).isEqualTo("dropped");
  }

  @Test
  void leftSidesMayNestDefinedSymbols() {
    String rules =
        """
        ap(ap(ap(s, X), Y), Z) -> ap(ap(X, Z), ap(Y, Z))
        ap(ap(k, X), Y) -> X
        ap(i, X) -> X
        """;
    assertThat(normalForm(rules, "ap(ap(ap(s, k), k), a)")).isEqualTo("a");
    assertThat(normalForm(rules, "ap(ap(k, a), ap(ap(ap(s, i), i), ap(ap(s, i), i)))"))
        .isEqualTo("a");
  }

  @Test
  void triesOrderedConditionalAndNonLinearRulesInTurn() {
    String rules =
        """
        id(X) -> X
        f(X, X) -> same
        f(X, Y) -> first(Z) | g(Z, Z) := id(X) | Y <> b
        f(X, Y) -> second | id(Y) = b
        f(X, Y) -> last
        """;
    assertThat(normalForm(rules, "f(g(id(a)), id(g(a)))")).isEqualTo("same");
    assertThat(normalForm(rules, "f(g(a, id(a)), c)")).isEqualTo("first(a)");
    assertThat(normalForm(rules, "f(g(a, a), b)")).isEqualTo("second");
    assertThat(normalForm(rules, "f(g(a, b), c)")).isEqualTo("last");
  }

  @Test
  void reducesVariablesRepeatedSubtermsAndGroundTermsOnce() {
    long once = steps(STREAMS, "fib(10)");
    String rules =
        STREAMS
            + """
            variable(X) -> pair(X, X)
            repeated(N) -> pair(fib(N), box(fib(N)))
            guarded(N) -> fib(N) | less(0, fib(N)) = true
            ground(X) -> pair(X, fib(10))
            other(X) -> box(fib(10))
            """;
    assertThat(steps(rules, "variable(fib(10))")).isEqualTo(once + 1);
    assertThat(steps(rules, "repeated(10)")).isEqualTo(once + 1);
    assertThat(steps(rules, "guarded(10)")).isEqualTo(once + 1);
    assertThat(steps(rules, "pair(ground(a), pair(ground(b), other(c)))")).isEqualTo(once + 3);
  }

  @Test
  void neighbouringRulesShareACondition() {
    String rules =
        """
        odd(z) -> false
        odd(s(N)) -> true | odd(N) = false
        odd(s(N)) -> false | odd(N) = true
        """;
    assertThat(steps(rules, tower("s", 50, term("z")).toString().replaceFirst("^", "odd(") + ")"))
        .isEqualTo(51);
  }

  @Test
  void aNormalFormIsTakenBackWithoutACopy() {
    Run run = program(STREAMS + "tail(cons(X, Xs)) -> Xs").run(options);
    var list = (Application) run.normalize(term("take(5, from(1))")).get();
    assertThat(run.normalize(Symbol.of("tail").apply(list)).get()).isSameAs(list.argument(1));
  }

  @Test
  void aNormalFormOfOneProgramIsReducedByAnother() {
    Term stuck = program("f(a) -> g(c)").run(options).normalize(term("f(a)")).get();
    assertThat(program("c -> d\n g(d) -> e").run(options).normalize(stuck).get())
        .isEqualTo(term("e"));
  }

  @Test
  void innermostEvaluationReducesEveryArgumentFirst() {
    Program program = program("k(X, Y) -> X\n spin(X) -> spin(X)\n go(X) -> k(X, box(spin(X)))");
    RunOptions innermost = options.withEvaluation(Evaluation.INNERMOST).withMaxSteps(1000);
    assertThat(program.run(options).normalize(term("go(a)")).get()).isEqualTo(term("a"));
    assertThat(program.run(innermost).normalize(term("go(a)")).getLeft().reason())
        .isEqualTo(Stop.Reason.STEPS);
    assertThat(program.run(innermost).normalize(term("k(a, spin(a))")).isLeft()).isTrue();
    assertThat(program.run(innermost).normalize(term("k(k(a, b), c)")).get()).isEqualTo(term("a"));
  }

  @Test
  void qualificationsRestrictAVariable() {
    Variable x = Variable.of("X");
    Program program =
        Program.builder()
            .rule(
                Fixtures.rule("kind(X) -> number(X)")
                    .with(Qualification.in(x, SymbolClass.INTEGER_NUMERALS)))
            .rule(
                Fixtures.rule("kind(X) -> list(X)")
                    .with(Qualification.like(x, term("nil"), term("cons(X, Y)"))))
            .rule(Fixtures.rule("kind(X) -> text").with(Qualification.in(x, SymbolClass.LITERALS)))
            .rule(
                Fixtures.rule("kind(X) -> truth")
                    .with(Qualification.in(x, SymbolClass.TRUTH_VALUES)))
            .rule(
                Fixtures.rule("kind(X) -> atom")
                    .with(Qualification.in(x, SymbolClass.ATOMIC_SYMBOLS)))
            .build()
            .get();
    Term query =
        Symbol.of("all")
            .apply(
                term("t(kind(7), kind(cons(a, b)), kind(true), kind(zzz), kind(g(a)))"),
                Symbol.of("kind").apply(Literal.of("hi")));
    assertThat(program.run(options).normalize(query).get())
        .isEqualTo(term("all(t(number(7), list(cons(a, b)), truth, atom, kind(g(a))), text)"));
  }

  @Test
  void depthIsLimitedByMemoryAlone() throws Exception {
    Program program =
        program(STREAMS + "copy(s(X)) -> s(copy(X))\n copy(z) -> z\n same(X, X) -> true");
    Term deep = tower("s", 1_000_000, term("z"));
    Term query = Symbol.of("same").apply(Symbol.of("copy").apply(deep), deep);
    assertThat(onSmallStack(() -> program.run(options).normalize(query).get()))
        .isEqualTo(Symbol.TRUE);
    assertThat(
            onSmallStack(
                () -> program.run(options).normalize(term("length(take(300000, from(1)))")).get()))
        .isEqualTo(Numeral.of(300_000));
    assertThat(onSmallStack(() -> program.run(options).normalize(term("even(1000001)")).get()))
        .isEqualTo(Symbol.FALSE);
  }

  @Test
  void rulesMayBeDeepToo() throws Exception {
    Variable x = Variable.of("X");
    Symbol f = Symbol.of("f");
    var builder = rules("id(X) -> X").rule(f.apply(tower("s", 30_000, x)), tower("id", 30_000, x));
    Term query = f.apply(tower("s", 30_001, term("z")));
    assertThat(onSmallStack(() -> builder.build().get().run(options).normalize(query).get()))
        .isEqualTo(term("s(z)"));
    assertThat(onSmallStack(() -> builder.build().get().violations(Term::toString))).isEmpty();
  }

  @Test
  void aSymbolMayHaveThousandsOfEquations() {
    var rules = new StringBuilder(STREAMS);
    for (int i = 0; i < 3000; i++) {
      String next = "c" + (i + 7) % 3000;
      rules.append("go(c" + i + ", N) -> box(c" + i + ") | N = 0\n");
      rules.append(
          "go(c"
              + i
              + ", N) -> if(less(N, "
              + -i
              + "), f"
              + i
              + "(N), go("
              + next
              + ", subtract(N, 1)))\n");
    }
    assertThat(normalForm(rules.toString(), "go(c0, 100001)")).isEqualTo("box(c1007)");
  }
}
