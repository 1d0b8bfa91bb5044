package dev.alces.strategies.explain;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Stop;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.search.Search;
import dev.alces.strategies.internal.Congruence;
import dev.alces.strategies.internal.Vocabulary;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Supplier;

/**
 * Descends a strategy that has no result to the parts that are to blame. While there is only one
 * such part, the way to it is a flat trail, so that a failure deep in a term reads as briefly as
 * one at its root.
 */
final class Failures {
  private static final int TRAIL_ENDS = 3;
  private static final int LONGEST_TRAIL = 50_000;
  private static final int RESULTS = 4;
  private static final int PLACES = 100;

  private static final List<Term> SELECTORS =
      List.of(
          Vocabulary.DK,
          Vocabulary.DC,
          Vocabulary.FIRST,
          Vocabulary.ONE,
          Vocabulary.ALL,
          Vocabulary.DK_ONE,
          Vocabulary.DC_ONE,
          Vocabulary.FIRST_ONE,
          Vocabulary.SELECT_ALL,
          Vocabulary.SELECT_FIRST,
          Vocabulary.SELECT_ONE);

  /** A strategy that fails on a subject. */
  private record Goal(Term strategy, Term subject) {}

  /** One level of blame: a remark, the parts that fail, and the rules that do not apply. */
  private record Blame(String remark, List<Goal> parts, List<Rule> rules, String noun) {
    static Blame on(String remark, Goal... parts) {
      return new Blame(remark, List.of(parts), List.empty(), "part");
    }

    static Blame onAll(String remark, List<Goal> parts, String noun) {
      return new Blame(remark, parts, List.empty(), noun);
    }
  }

  private final Inquiry inquiry;

  Failures(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  /** The innermost application in a term that has no result. */
  Option<Finding> inside(Term term, int depth) {
    return failing(term).map(goal -> explain(goal, depth));
  }

  private Option<Goal> failing(Term term) {
    return Shapes.places(term, 10_000)
        .map(Shapes.Place::term)
        .filter(Reserved::isApplication)
        .reverse()
        .find(part -> inquiry.results(part, 1).exists(List::isEmpty))
        .map(part -> argumentsOf(part).map(operand -> valueOf(operand).getOrElse(operand)))
        .map(operands -> new Goal(operands.head(), operands.last()));
  }

  private Option<Term> valueOf(Term term) {
    return inquiry.results(term, 1).toOption().flatMap(List::headOption);
  }

  private Finding explain(Goal start, int depth) {
    var trail = new ArrayList<Supplier<Explanation>>();
    Goal goal = start;
    Blame blame = blame(goal);
    while (blame.parts().size() == 1 && trail.size() < LONGEST_TRAIL && inquiry.mayGoOn(depth)) {
      trail.add(later(goal, blame));
      goal = blame.parts().head();
      blame = blame(goal);
    }
    Goal last = goal;
    List<Finding> findings =
        !inquiry.mayGoOn(depth) || trail.size() == LONGEST_TRAIL
            ? cutShort(blame)
            : blame
                .parts()
                .map(part -> explain(part, depth + 1))
                .appendAll(
                    blame
                        .rules()
                        .map(
                            rule ->
                                inquiry.misses.of(rule, parameters(last), last.subject(), depth)));
    Finding end = Finding.because(statement(goal, blame), findings, blame.noun());
    if (trail.isEmpty()) {
      return end;
    }
    List<Supplier<Explanation>> steps = List.ofAll(trail).tail();
    if (steps.size() > 2 * TRAIL_ENDS) {
      Explanation gap = Explanation.of("... " + (steps.size() - 2 * TRAIL_ENDS + 1) + " steps on");
      steps = steps.take(TRAIL_ENDS - 1).append(() -> gap).appendAll(steps.takeRight(TRAIL_ENDS));
    }
    return new Finding(
        Math.max(end.closeness(), Finding.FAR + 1),
        Explanation.of(
            trail.get(0).get().text(), steps.map(Supplier::get).append(end.explanation())));
  }

  private static List<Finding> cutShort(Blame blame) {
    return blame.parts().isEmpty() && blame.rules().isEmpty()
        ? List.empty()
        : List.of(
            Finding.of(Finding.FAR, "the cause lies further in; explain this part by itself"));
  }

  /** Most of a long trail is never shown, and printing a step takes as long as its term is. */
  private Supplier<Explanation> later(Goal goal, Blame blame) {
    return () -> Explanation.of(statement(goal, blame));
  }

  private static List<Term> parameters(Goal goal) {
    return StrategyTerms.ruleOf(goal.strategy()).isDefined()
        ? List.empty()
        : argumentsOf(goal.strategy());
  }

  private String statement(Goal goal, Blame blame) {
    return (inquiry.show(goal.strategy()) + " fails on " + inquiry.show(goal.subject()))
        + (blame.remark().isEmpty() ? "" : ": " + blame.remark());
  }

  private Blame blame(Goal goal) {
    Term strategy = goal.strategy();
    Term subject = goal.subject();
    Term head = headOf(strategy);
    List<Term> parts = argumentsOf(strategy);
    if (head.equals(Vocabulary.SEQUENCE)) {
      return sequence(parts.head(), parts.last(), subject);
    }
    if (SELECTORS.contains(head)) {
      List<Goal> all = parts.map(part -> new Goal(part, subject));
      List<Goal> near = all.filter(part -> !isOtherCongruence(part));
      return Blame.onAll("", near.isEmpty() ? all : near, "alternative");
    }
    if (head.equals(Vocabulary.REPEAT_PLUS) || head.equals(Vocabulary.ITERATE_PLUS)) {
      return Blame.on("it needs one step", new Goal(parts.head(), subject));
    }
    if (head.equals(Vocabulary.IF_SUCCEEDS)) {
      return inquiry.fails(parts.head(), subject)
          ? Blame.on("the test fails", new Goal(parts.last(), subject))
          : sequence(parts.head(), parts.get(1), subject);
    }
    if (head.equals(Vocabulary.IF_TRUE)) {
      Term test = parts.head();
      String remark = "the test is " + inquiry.show(test);
      return inquiry.known.isIn(SymbolClass.TRUTH_VALUES, test)
          ? Blame.on(remark, new Goal(parts.get(test.equals(Symbol.TRUE) ? 1 : 2), subject))
          : Blame.on(remark + ", which is neither true nor false");
    }
    if (head.equals(Vocabulary.EQUAL_TO)) {
      return Blame.on("it wants exactly " + inquiry.show(parts.head()));
    }
    if (Search.headOf(strategy) instanceof Congruence) {
      return isOtherCongruence(goal)
          ? Blame.on("the symbols at the root differ")
          : inArgument(parts.zipWith(argumentsOf(subject), Goal::new));
    }
    return traversal(goal).getOrElse(() -> rules(goal));
  }

  private Option<Blame> traversal(Goal goal) {
    Term strategy = goal.strategy();
    Term subject = goal.subject();
    Term head = headOf(strategy);
    if (Shapes.arityOf(strategy) != 1) {
      return Option.none();
    }
    Term step = argumentsOf(strategy).head();
    Term below = Vocabulary.CHILDREN.apply(strategy);
    List<Goal> arguments =
        argumentsOf(subject).map(part -> new Goal(takes(step, part) ? step : strategy, part));
    if (head.equals(Vocabulary.CHILDREN)) {
      return Option.some(inArgument(arguments));
    }
    if (head.equals(Vocabulary.CHILD)) {
      String remark = arguments.isEmpty() ? "it has no argument" : "no argument will do";
      return Option.some(Blame.onAll(remark, arguments, "argument"));
    }
    if (head.equals(Vocabulary.ANYWHERE)) {
      List<Term> places = Shapes.places(subject, PLACES).map(Shapes.Place::term).distinct();
      List<Goal> goals = places.filter(part -> takes(step, part)).map(part -> new Goal(step, part));
      String remark = goals.isEmpty() ? "no subterm has the sort" : "no subterm will do";
      return Option.some(Blame.onAll(remark, goals, "subterm"));
    }
    boolean down = head.equals(Vocabulary.TOPDOWN);
    if (!down && !head.equals(Vocabulary.BOTTOMUP)) {
      return Option.none();
    }
    return Option.some(
        !takes(step, subject)
            ? Blame.on("", new Goal(below, subject))
            : sequence(down ? step : below, down ? below : step, subject));
  }

  /** A definition that applies is unfolded, and its body is to blame. */
  private Blame rules(Goal goal) {
    Term head = headOf(goal.strategy());
    Option<String> label =
        head.equals(Vocabulary.RULES)
            ? Option.some(Reserved.EQUATIONS)
            : head instanceof Symbol symbol ? StrategyTerms.labelOf(symbol) : Option.none();
    List<Rule> rules =
        label.isEmpty()
            ? StrategyTerms.ruleOf(goal.strategy()).toList()
            : inquiry.program.rules().filter(rule -> rule.label().equals(label));
    if (head.equals(Vocabulary.RULES)) {
      if (rules.isEmpty()) {
        return Blame.on("the unlabelled rules have normalised it already");
      }
      rules = rules.filter(rule -> headOf(rule.left()).equals(headOf(goal.subject())));
      return new Blame(
          rules.isEmpty() ? "its root has no equation" : "", List.empty(), rules, "rule");
    }
    if (rules.size() == 1) {
      Rule rule = rules.head();
      for (Goal body :
          inquiry
              .misses
              .solution(rule, parameters(goal), goal.subject())
              .flatMap(way -> failing(way.apply(rule.right())))) {
        return Blame.on(Rules.placeOf(rule).map(at -> "see " + at).getOrElse(""), body);
      }
    }
    boolean silent = !rules.isEmpty() || head.equals(Vocabulary.FAIL);
    return new Blame(silent ? "" : "it has no rule", List.empty(), rules, "rule");
  }

  private Blame sequence(Term first, Term second, Term subject) {
    Either<Stop, List<Term>> results =
        inquiry.results(StrategyTerms.application(first, subject), RESULTS);
    if (results.isLeft()) {
      return Blame.on(results.getLeft().cause());
    }
    List<Term> middle = results.get().distinct();
    return middle.isEmpty()
        ? Blame.on("", new Goal(first, subject))
        : Blame.onAll(
            inquiry.show(first) + " gives " + inquiry.show(middle),
            middle.map(result -> new Goal(second, result)),
            "result");
  }

  /** One of them fails. So the last, which may be the rest of a long list, need not be tried. */
  private Blame inArgument(List<Goal> arguments) {
    int early =
        arguments.dropRight(1).indexWhere(goal -> inquiry.fails(goal.strategy(), goal.subject()));
    int index = early >= 0 ? early : arguments.size() - 1;
    return index < 0 ? Blame.on("") : Blame.on("in argument " + (index + 1), arguments.get(index));
  }

  private static boolean isOtherCongruence(Goal goal) {
    if (headOf(goal.strategy()).equals(Vocabulary.EQUAL_TO)) {
      return !Shapes.sameRoot(argumentsOf(goal.strategy()).head(), goal.subject());
    }
    return Search.headOf(goal.strategy()) instanceof Congruence congruence
        && (!congruence.target.equals(headOf(goal.subject()))
            || Shapes.arityOf(goal.strategy()) != Shapes.arityOf(goal.subject()));
  }

  private boolean takes(Term strategy, Term subject) {
    return inquiry
        .program
        .signature()
        .sortOf(subject)
        .forAll(
            sort ->
                inquiry
                    .program
                    .check(StrategyTerms.application(strategy, Variable.of("subject", sort)))
                    .isEmpty());
  }
}
