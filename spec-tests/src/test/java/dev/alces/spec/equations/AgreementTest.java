package dev.alces.spec.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions.Evaluation;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** On random programs, every engine gives what the naive rewriters give. */
class AgreementTest {
  @Provide
  Arbitrary<Specimen> orthogonal() {
    return Programs.orthogonal();
  }

  @Provide
  Arbitrary<Specimen> unrestricted() {
    return Programs.unrestricted(false);
  }

  @Provide
  Arbitrary<Specimen> effectful() {
    return Programs.unrestricted(true);
  }

  @Provide
  Arbitrary<Specimen> divergent() {
    return Programs.unrestrictedAndDivergent();
  }

  /** Longer than the budget of a short speculation, and deeper than the stack allowance. */
  @Provide
  Arbitrary<Specimen> deep() {
    return Programs.recursingOver(300);
  }

  /** Longer than the budget of a long speculation. */
  @Provide
  Arbitrary<Specimen> huge() {
    return Programs.recursingOver(70_000);
  }

  @Property(seed = "1", tries = 100)
  void lazyEvaluationFindsEveryNormalFormOfAnOrthogonalProgram(
      @ForAll("orthogonal") Specimen specimen) {
    var engines = new Engines(specimen);
    assertThat(engines.program().violations(Term::toString)).isEmpty();
    List<Answer> answers = List.empty();
    List<Answer> strict = List.empty();
    List<Rule> applied = List.empty();
    boolean infinite = false;
    for (Term query : specimen.queries()) {
      var outermost = new ParallelOutermost(specimen, query);
      Option<Term> normalForm = outermost.normalForm();
      answers = answers.appendAll(normalForm.map(term -> new Answer(query, term, List.empty())));
      applied = applied.appendAll(outermost.applied());
      strict = strict.appendAll(LeftmostInnermost.answer(specimen, query));
      infinite |= normalForm.isEmpty() && engines.beginStreamAs(query, outermost.reached()) > 50;
      Coverage.require("decided", 70, normalForm.isDefined());
    }
    engines.give(answers, Evaluation.LAZY);
    engines.give(strict, Evaluation.INNERMOST);
    long steps = mostSteps(engines, answers, Evaluation.LAZY);
    Coverage.require("only outermost reduction ends", 25, answers.size() > strict.size());
    Coverage.require("an infinite normal form", 4, infinite);
    Coverage.require("endless squaring", 20, specimen.mentions("square", "power"));
    Coverage.require("a constant that needs itself", 20, specimen.mentions("loop", "knot"));
    Coverage.require(
        "a left side that nests a defined symbol matches", 4, nestsDefined(specimen, applied));
    requireVariety(specimen, answers, steps);
  }

  @Property(seed = "2", tries = 40)
  void bothOrdersGiveTheInnermostNormalFormOfAnyProgram(@ForAll("unrestricted") Specimen specimen) {
    List<Answer> answers = innermost(specimen, 80);
    long steps = agree(specimen, answers);
    List<Clause> clauses = specimen.rules().flatMap(Rule::clauses);
    for (Class<?> kind : List.of(Clause.Equal.class, Clause.Unequal.class, Clause.Where.class)) {
      Coverage.require(kind.getSimpleName(), 40, clauses.exists(kind::isInstance));
    }
    Coverage.require("non-linear", 15, specimen.rules().exists(AgreementTest::isNonLinear));
    Coverage.require(
        "a left side nests a defined symbol", 10, nestsDefined(specimen, specimen.rules()));
    requireVariety(specimen, answers, steps);
  }

  @Property(seed = "3", tries = 25)
  void effectsHappenInTheInnermostOrder(@ForAll("effectful") Specimen specimen) {
    List<Answer> answers = innermost(specimen, 80);
    agree(specimen, answers);
    Coverage.require("several effects", 50, answers.exists(answer -> answer.effects().size() > 2));
  }

  @Property(seed = "4", tries = 15)
  void deepRecursionChangesNothing(@ForAll("deep") Specimen specimen) {
    Coverage.require("over 256 steps", 50, agree(specimen, innermost(specimen, 50)) > 256);
  }

  @Property(seed = "5", tries = 1)
  void longRunsChangeNothing(@ForAll("huge") Specimen specimen) {
    Coverage.require(
        "more than a slice of fuel", 15, agree(specimen, innermost(specimen, 40)) > 1 << 18);
  }

  /** Neither naive rewriter speaks for these programs, so the automaton does. */
  @Property(seed = "6", tries = 25)
  void compiledCodeIsAsLazyAsTheAutomatonOnAnyProgram(@ForAll("divergent") Specimen specimen) {
    var engines = new Engines(specimen);
    List<Answer> answers = specimen.queries().flatMap(query -> engines.answerWithin(2_000, query));
    engines.give(answers, Evaluation.LAZY);
    mostSteps(engines, answers, Evaluation.LAZY);
    Coverage.require("most queries decided", 60, 2 * answers.size() > specimen.queries().size());
    Coverage.require(
        "only lazy evaluation ends",
        50,
        answers.exists(answer -> LeftmostInnermost.answer(specimen, answer.query()).isEmpty()));
  }

  private static List<Answer> innermost(Specimen specimen, int percentDecided) {
    List<Option<Answer>> answers =
        specimen.queries().map(query -> LeftmostInnermost.answer(specimen, query));
    answers.forEach(answer -> Coverage.require("decided", percentDecided, answer.isDefined()));
    return answers.flatMap(answer -> answer);
  }

  /** Checks both orders, without and with step limits. Gives the most steps that a query took. */
  private static long agree(Specimen specimen, List<Answer> answers) {
    var engines = new Engines(specimen);
    long steps = 0;
    for (Evaluation order : Evaluation.values()) {
      engines.give(answers, order);
      steps = Math.max(steps, mostSteps(engines, answers, order));
    }
    return steps;
  }

  private static long mostSteps(Engines engines, List<Answer> answers, Evaluation order) {
    return answers.map(answer -> engines.takeTheSameSteps(answer, order)).fold(0L, Math::max);
  }

  private static void requireVariety(Specimen specimen, List<Answer> answers, long steps) {
    List<Term> results = answers.flatMap(answer -> Terms.subterms(answer.normalForm()));
    List<Term> lefts = specimen.rules().map(Rule::left);
    Coverage.require("ten steps or more", 15, steps >= 10);
    Coverage.require(
        "a stuck term", 25, results.exists(term -> specimen.isDefined(Terms.head(term))));
    Coverage.require(
        "an integer beyond 64 bits",
        10,
        results.exists(term -> term instanceof Numeral n && !n.isLong()));
    Coverage.require("a selector", 50, specimen.mentions("if", "and", "or", "case"));
    Coverage.require("a Java function", 5, specimen.mentions("probe"));
    Coverage.require(
        "a qualification", 25, specimen.rules().exists(rule -> !rule.qualifications().isEmpty()));
    Coverage.require("six arguments", 10, lefts.exists(left -> Terms.arguments(left).size() == 6));
    Coverage.require(
        "a large symbol", 4, lefts.exists(left -> specimen.rulesFor(Terms.head(left)).size() > 60));
  }

  private static boolean nestsDefined(Specimen specimen, List<Rule> rules) {
    return rules
        .flatMap(rule -> Terms.subterms(rule.left()).tail())
        .exists(part -> specimen.isDefined(Terms.head(part)));
  }

  private static boolean isNonLinear(Rule rule) {
    List<Term> variables = Terms.subterms(rule.left()).filter(Variable.class::isInstance);
    return variables.distinct().size() < variables.size();
  }
}
