package dev.alces.spec.equations;

import static dev.alces.kernel.Fixtures.program;
import static dev.alces.kernel.Fixtures.rules;
import static dev.alces.kernel.Fixtures.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Classification;
import dev.alces.kernel.Classification.Order;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.RunOptions.Sharing;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Beyond left-sequential programs, every normal form is still found, however nodes are shared. */
class WeakOrthogonalityTest {
  private static final Map<String, Integer> DEFINED = Map.of("f", 2, "g", 3, "h", 1);
  private static final List<String> ROOTS = List.of("f", "f", "g", "g", "h");
  private static final List<Symbol> ALL_DEFINED =
      List.of(Symbol.of("f"), Symbol.of("g"), Symbol.of("h"), Symbol.of("id"));
  private static final String DIVERGENT = "loop -> loop\n spin(X) -> spin(s(X))\n id(X) -> X";
  private static final RunOptions LIMITED = RunOptions.defaults().withMaxSteps(2_000_000);

  @Property(seed = "1", tries = 150)
  void findsEveryNormalFormThatBreadthFirstSearchFinds(@ForAll long seed) {
    var random = new Random(seed);
    Program program = randomProgram(random);
    List<Rule> rules = program.rules().asJava();
    var orders = program.classify(Term::toString).map(Classification::order);
    assertThat(orders).doesNotContain(Order.ORDERED);
    Statistics.label("parallel")
        .collect(orders.contains(Order.PARALLEL))
        .coverage(c -> c.check(true).percentage(p -> p > 30));
    Statistics.label("reordered")
        .collect(orders.contains(Order.SEQUENTIAL))
        .coverage(c -> c.check(true).percentage(p -> p > 10));
    for (int i = 0; i < 8; i++) {
      Term query =
          random.nextBoolean()
              ? call(random, 2, List.of())
              : near(rules.get(random.nextInt(rules.size())).left(), random);
      Optional<Term> expected = breadthFirst(query, rules);
      Statistics.label("found")
          .collect(expected.isPresent())
          .coverage(c -> c.check(true).percentage(p -> p > 25));
      for (RunOptions options : expected.isEmpty() ? List.<RunOptions>of() : variants()) {
        var found = program.run(options).normalize(query);
        assertThat(found.isRight() ? found.get() : found.getLeft())
            .as("%s under %s", query, rules)
            .isEqualTo(expected.get());
      }
      // A table normalises the arguments first, and so may diverge where laziness does not.
      var remembered =
          program
              .run(RunOptions.defaults().withMaxSteps(3000).withMemo(ALL_DEFINED))
              .normalize(query);
      if (expected.isPresent()
          && (remembered.isRight() || hasOnlyNormalisingSubterms(query, rules))) {
        assertThat(remembered.get()).isEqualTo(expected.get());
      }
    }
  }

  private static boolean hasOnlyNormalisingSubterms(Term query, List<Rule> rules) {
    return rules.stream()
            .skip(3)
            .allMatch(
                rule ->
                    !(rule.right() instanceof Application) && !rule.right().equals(term("loop")))
        && Terms.subterms(query).forAll(part -> breadthFirst(part, rules).isPresent());
  }

  private static List<RunOptions> variants() {
    return List.of(
        LIMITED.withEngine(Engine.AUTOMATON),
        LIMITED.withEngine(Engine.COMPILED),
        LIMITED.withSharing(Sharing.HASHED),
        RunOptions.defaults().withEngine(Engine.COMPILED).withTimeout(Duration.ofMinutes(1)));
  }

  /** Adds random equations one at a time, and keeps each that overlaps only where it agrees. */
  private static Program randomProgram(Random random) {
    Program program = rules(DIVERGENT).unordered().buildOrThrow();
    for (int i = 0; i < 14; i++) {
      var variables = new ArrayList<Term>();
      Term left = pattern(ROOTS.get(random.nextInt(ROOTS.size())), random, 2, variables);
      Term right = random.nextBoolean() ? term("a") : value(random, 2, variables);
      Program wider = program.toBuilder().rule(left, right).buildOrThrow();
      program =
          variables.size() < Terms.arguments(left).size()
                  && wider.overlaps(Term::toString).isEmpty()
              ? wider
              : program;
    }
    return program;
  }

  private static Term pattern(String head, Random random, int depth, List<Term> variables) {
    var arguments = new ArrayList<Term>();
    for (int i = 0; i < DEFINED.getOrDefault(head, 1); i++) {
      int kind = random.nextInt(depth > 0 ? 10 : 8);
      if (kind < 4) {
        variables.add(Variable.of("X" + variables.size()));
        arguments.add(variables.get(variables.size() - 1));
      } else {
        arguments.add(
            kind < 8
                ? term(kind < 6 ? "a" : "b")
                : pattern(
                    kind == 8 ? "s" : random.nextBoolean() ? "h" : "f",
                    random,
                    depth - 1,
                    variables));
      }
    }
    return Symbol.of(head).apply(arguments);
  }

  private static Term value(Random random, int depth, List<Term> variables) {
    int kind = random.nextInt(depth > 0 ? 10 : 7);
    if (kind < 3 && !variables.isEmpty()) {
      return variables.get(random.nextInt(variables.size()));
    }
    return switch (kind) {
      case 0, 1, 2, 3, 4, 5 -> term(List.of("a", "b", "id(a)", "id(b)").get(random.nextInt(4)));
      case 6 -> term(random.nextBoolean() ? "loop" : "spin(a)");
      case 7 -> Symbol.of("s").apply(value(random, depth - 1, variables));
      default -> call(random, depth, variables);
    };
  }

  private static Term call(Random random, int depth, List<Term> variables) {
    String head = ROOTS.get(random.nextInt(ROOTS.size()));
    var arguments = new ArrayList<Term>();
    for (int i = 0; i < DEFINED.get(head); i++) {
      arguments.add(value(random, depth - 1, variables));
    }
    return Symbol.of(head).apply(arguments);
  }

  /** A term that reduces to an instance of the pattern, with divergent terms for most variables. */
  private static Term near(Term pattern, Random random) {
    if (pattern instanceof Variable) {
      return term(List.of("loop", "spin(a)", "b").get(random.nextInt(3)));
    }
    Term instance = Terms.over(pattern, Terms.arguments(pattern).map(part -> near(part, random)));
    return random.nextBoolean() ? instance : Symbol.of("id").apply(instance);
  }

  private static Optional<Term> breadthFirst(Term start, List<Rule> rules) {
    var frontier = new ArrayDeque<>(List.of(start));
    Set<Term> seen = new HashSet<>(frontier);
    while (!frontier.isEmpty() && seen.size() < 150) {
      Term term = frontier.pop();
      List<Term> reducts = reducts(term, rules);
      if (reducts.isEmpty()) {
        return Optional.of(term);
      }
      reducts.stream()
          .filter(reduct -> Terms.subterms(reduct).size() < 40 && seen.add(reduct))
          .forEach(frontier::add);
    }
    return Optional.empty();
  }

  private static List<Term> reducts(Term term, List<Rule> rules) {
    var reducts = new ArrayList<Term>();
    for (Rule rule : rules) {
      Map<Term, Term> bindings = new HashMap<>();
      if (matches(rule.left(), term, bindings)) {
        reducts.add(instance(rule.right(), bindings));
      }
    }
    var arguments = Terms.arguments(term);
    for (int i = 0; i < arguments.size(); i++) {
      for (Term reduct : reducts(arguments.get(i), rules)) {
        reducts.add(Terms.over(term, arguments.update(i, reduct)));
      }
    }
    return reducts;
  }

  private static boolean matches(Term pattern, Term term, Map<Term, Term> bindings) {
    if (pattern instanceof Variable) {
      bindings.put(pattern, term);
      return true;
    }
    boolean same = Terms.head(pattern).equals(Terms.head(term));
    for (int i = 0; same && i < Terms.arguments(pattern).size(); i++) {
      same = matches(Terms.arguments(pattern).get(i), Terms.arguments(term).get(i), bindings);
    }
    return same;
  }

  private static Term instance(Term term, Map<Term, Term> bindings) {
    return term instanceof Variable
        ? bindings.get(term)
        : Terms.over(term, Terms.arguments(term).map(part -> instance(part, bindings)));
  }

  private static final Program OR =
      rules(
              DIVERGENT
                  + """

                  or(true, X) -> true
                  or(X, true) -> true
                  or(false, false) -> false
                  if(true, X, Y) -> X
                  if(false, X, Y) -> Y
                  square(X) -> if(less(X, 0), false, square(multiply(X, X)))
                  size(N) -> if(equ(N, 0), 0, add(1, size(subtract(N, 1))))
                  slowly(N) -> equ(size(N), N)
                  any(N) -> or(equ(N, 0), any(subtract(N, 1)))
                  selfish -> id(id(selfish))
                  second(X, 0) -> X
                  second(1, 1) -> 2
                  """)
          .unordered()
          .buildOrThrow();

  @Example
  void aRaceSurvivesRivalsThatGrowRecurseOrNeedThemselves() {
    for (RunOptions options : variants()) {
      for (String query :
          List.of(
              "or(square(2), slowly(20000))",
              "or(or(spin(a), or(slowly(3000), loop)), selfish)",
              "any(20000)")) {
        assertThat(OR.run(options).normalize(term(query)).get()).isEqualTo(Symbol.TRUE);
      }
      assertThat(
              OR.run(options).normalize(term("or(selfish, or(loop, selfish))")).getLeft().reason())
          .isEqualTo(Stop.Reason.SELF_DEPENDENCE);
    }
  }

  @Example
  void eachSymbolGetsTheCheapestOrderThatIsSafe() {
    var classes = OR.classify(Term::toString).toMap(c -> c.symbol().name(), c -> c);
    assertThat(classes.get("if").get().order()).isEqualTo(Order.LEFT_SEQUENTIAL);
    assertThat(classes.get("second").get().order()).isEqualTo(Order.SEQUENTIAL);
    assertThat(classes.get("second").get().reason()).contains("second(x, y), y is");
    assertThat(classes.get("or").get().order()).isEqualTo(Order.PARALLEL);
  }

  @Example
  void anOverlapIsAllowedOnlyIfItsRightSidesAgree() {
    assertThat(rules("p(s(X)) -> X\n s(p(X)) -> X").buildOrThrow().overlaps(Term::toString))
        .isEmpty();
    assertThat(
            rules("f(X, a) -> X\n f(b, Y) -> Y")
                .buildOrThrow()
                .overlaps(Term::toString)
                .head()
                .cause())
        .contains("restriction 3", "f(b, a)");
  }

  @Example
  void tablesMakeRepeatedCallsCheap() {
    Program program =
        rules(
                """
                if(true, X, Y) -> X
                if(false, X, Y) -> Y
                fib(N) -> if(less(N, 2), N, add(fib(subtract(N, 1)), fib(subtract(N, 2))))
                """)
            .buildOrThrow();
    RunOptions few = RunOptions.defaults().withMaxSteps(1000);
    for (RunOptions options :
        List.of(few.withSharing(Sharing.HASHED), few.withMemo(List.of(Symbol.of("fib"))))) {
      assertThat(program.run(options).normalize(term("fib(90)")).get())
          .isEqualTo(term("2880067194370816120"));
    }
  }

  private static final Program NESTED =
      OR.toBuilder()
          .rules(
              program(
                      """
 nest(N, X) -> if(equ(N, 0), true, or(rival(X, N), nest(subtract(N, 1), X)))
 rival(spins, N) -> spin(N)
 rival(deepens, N) -> deep(N)
 rival(cycles, N) -> selfish
 deep(N) -> if(deep(add(N, 1)), a, b)
 g(a, true, X) -> true
 g(a, X, true) -> true
 k(g(X, false, false)) -> ok
 and(false, X) -> false
 and(true, X) -> X
 m(and(X, false)) -> m(false)
 h(X) -> and(spin(0), id(X))
 """)
                  .rules())
          .buildOrThrow();

  @Example
  void theDeepestCandidateOfNestedRacesGetsItsShare() {
    for (RunOptions options : variants()) {
      for (String rival : List.of("spins", "deepens", "cycles")) {
        assertThat(NESTED.run(options).normalize(term("nest(40, " + rival + ")")).get())
            .isEqualTo(Symbol.TRUE);
      }
    }
  }

  @Example
  void aCallThatALeftSideWantsAsItStandsIsNotReducedForEver() {
    for (RunOptions options : variants()) {
      assertThat(NESTED.run(options).normalize(term("k(g(spin(0), id(false), id(false)))")).get())
          .isEqualTo(term("ok"));
      assertThat(NESTED.run(options).normalize(term("m(h(false))")).get())
          .isEqualTo(term("m(false)"));
    }
  }
}
