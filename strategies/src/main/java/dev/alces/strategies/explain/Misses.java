package dev.alces.strategies.explain;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * Tries one rule on one term, and says where it gave up: the pattern, a clause or the right side.
 */
final class Misses {
  /** So many matches, and results of a clause, are followed. */
  private static final int WAYS = 32;

  private final Inquiry inquiry;

  Misses(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  /** The arguments are those of the rule's label. */
  Finding of(Rule rule, List<Term> arguments, Term subject, int depth) {
    Finding why = attempt(rule, arguments, subject, depth);
    return new Finding(why.closeness(), inquiry.cite(rule, why.explanation().reasons()));
  }

  /** The values with which the rule reaches its right side; none if it does not. */
  Option<Substitution> solution(Rule rule, List<Term> arguments, Term subject) {
    return solve(rule.clauses(), matches(rule, arguments, subject)).headOption();
  }

  private Finding attempt(Rule rule, List<Term> arguments, Term subject, int depth) {
    List<Substitution> ways = matches(rule, arguments, subject);
    if (ways.isEmpty()) {
      return mismatch(rule, arguments, subject);
    }
    Finding clause = firstFailure(rule.clauses(), ways, depth);
    if (clause != null) {
      return found(clause.closeness(), List.of(clause.explanation()));
    }
    Term right = solve(rule.clauses(), ways).head().apply(rule.right());
    Explanation why =
        inquiry
            .failures
            .inside(right, depth + 1)
            .map(Finding::explanation)
            .getOrElse(Explanation.of("matches the part of the term that was computed"));
    return found(Finding.MATCHED + rule.clauses().size(), List.of(why));
  }

  private Finding mismatch(Rule rule, List<Term> arguments, Term subject) {
    Substitution given = parameters(rule, arguments).headOption().getOrNull();
    if (given == null) {
      String wanted = "wanted the parameters " + inquiry.show(rule.parameters());
      return found(-2_000, List.of(Explanation.of(wanted + ", found " + inquiry.show(arguments))));
    }
    Term pattern = given.apply(rule.left());
    var mismatches = new Mismatches(inquiry, pattern, subject, rule.qualifications());
    if (!headOf(pattern).equals(headOf(subject)) && !(pattern instanceof Variable)) {
      return found(Finding.FAR, mismatches.reasons());
    }
    return found(
        mismatches.closeness(), mismatches.reasons().appendAll(exchange(rule, arguments, subject)));
  }

  /** Arguments in the wrong order show as a match that is one exchange away. */
  private Option<Explanation> exchange(Rule rule, List<Term> arguments, Term subject) {
    List<Term> parts = argumentsOf(subject);
    boolean fits = !(inquiry.program.signature().sortOf(subject).isDefined() || parts.size() > 8);
    for (int j = 1; fits && j < parts.size(); j++) {
      for (int i = 0; i < j; i++) {
        Term other = headOf(subject).apply(parts.update(i, parts.get(j)).update(j, parts.get(i)));
        if (!matches(rule, arguments, other).isEmpty()) {
          String which = (i + 1) + " and " + (j + 1);
          return Option.some(
              Explanation.of("it would match with arguments " + which + " exchanged"));
        }
      }
    }
    return Option.none();
  }

  private static Finding found(int closeness, List<Explanation> reasons) {
    return new Finding(closeness, Explanation.of("", reasons));
  }

  private List<Substitution> parameters(Rule rule, List<Term> arguments) {
    List<Substitution> ways =
        rule.parameters().size() == arguments.size() ? List.of(Substitution.empty()) : List.empty();
    for (var pair : rule.parameters().zip(arguments)) {
      ways = ways.flatMap(way -> match(pair._1(), pair._2(), way));
    }
    return ways;
  }

  private List<Substitution> matches(Rule rule, List<Term> arguments, Term subject) {
    return parameters(rule, arguments)
        .flatMap(way -> match(rule.left(), subject, way))
        .filter(
            way ->
                rule.qualifications()
                    .forAll(q -> Mismatches.satisfies(inquiry, q, way.apply(q.variable()))));
  }

  private List<Substitution> match(Term pattern, Term subject, Substitution bound) {
    return inquiry.known.matches(pattern, subject, bound).take(WAYS).toList();
  }

  private List<Substitution> solve(List<Clause> clauses, List<Substitution> start) {
    List<Substitution> ways = start;
    for (Clause clause : clauses) {
      ways = ways.iterator().flatMap(way -> solve(clause, way)).take(WAYS).toList();
    }
    return ways;
  }

  private List<Substitution> solve(Clause clause, Substitution way) {
    if (clause instanceof Clause.Choose choose) {
      return choose.branches().flatMap(branch -> solve(branch, List.of(way)));
    }
    List<List<Term>> values =
        clause.terms().map(term -> inquiry.results(way.apply(term), WAYS).getOrElse(List.empty()));
    if (clause instanceof Clause.Where where) {
      return values.head().flatMap(value -> match(where.pattern(), value, way));
    }
    boolean equal = clause instanceof Clause.Equal;
    return values.head().exists(left -> values.last().exists(right -> left.equals(right) == equal))
        ? List.of(way)
        : List.empty();
  }

  /** The furthest clause that any match reaches; null if one gets through them all. */
  private @Nullable Finding firstFailure(
      List<Clause> clauses, List<Substitution> start, int depth) {
    List<Substitution> ways = start;
    int held = 0;
    for (Clause clause : clauses) {
      List<Substitution> further = solve(List.of(clause), ways);
      if (further.isEmpty()) {
        Explanation why = explain(clause, ways.head(), depth);
        int others = ways.size() - 1;
        String alike = "it fails too for the other ways to get this far (" + others + " tried)";
        List<Explanation> reasons =
            others == 0 ? why.reasons() : why.reasons().append(Explanation.of(alike));
        return new Finding(Finding.MATCHED + held, Explanation.of(why.text(), reasons));
      }
      ways = further;
      held++;
    }
    return null;
  }

  private Explanation explain(Clause clause, Substitution way, int depth) {
    if (clause instanceof Clause.Choose choose) {
      List<Finding> branches =
          choose.branches().flatMap(each -> Option.of(firstFailure(each, List.of(way), depth + 1)));
      return Finding.because("matches, but no alternative holds", branches, "alternative")
          .explanation();
    }
    List<Term> terms = clause.terms().map(way::apply);
    List<Term> values = List.empty();
    for (Term term : terms) {
      Either<Stop, List<Term>> results = inquiry.results(term, 1);
      String opening = "matches, but " + inquiry.show(term);
      if (results.isLeft()) {
        return Explanation.of(opening + " was not decided: " + results.getLeft().cause());
      }
      if (results.get().isEmpty()) {
        return Explanation.of(
            opening + " has no result",
            inquiry.failures.inside(term, depth + 1).map(Finding::explanation).toList());
      }
      values = values.append(results.get().head());
    }
    List<Explanation> stuck =
        inquiry.mayGoOn(depth + 1)
            ? values.flatMap(value -> inquiry.stuck.calls(value, depth + 2))
            : List.empty();
    if (clause instanceof Clause.Where where) {
      Term pattern = way.apply(where.pattern());
      return Explanation.of(
          "matches, but "
              + evaluation(terms.head(), values.head())
              + ", which does not match "
              + inquiry.show(pattern),
          stuck);
    }
    boolean equal = clause instanceof Clause.Equal;
    boolean test = equal && inquiry.show(terms.last()).equals(inquiry.show(Symbol.TRUE));
    List<Term> sides = test ? clause.terms().take(1) : clause.terms();
    String written = sides.map(inquiry::show).mkString(equal ? " = " : " <> ");
    List<Explanation> facts =
        sides
            .zip(values)
            .filter(side -> !inquiry.show(side._1()).equals(inquiry.show(side._2())))
            .map(
                side ->
                    Explanation.of(
                        fact(side._1(), way, side._2()), operands(way.apply(side._1()))));
    return Explanation.of(
        "matches, but the condition " + written + " does not hold", facts.appendAll(stuck));
  }

  /** The value of a side of a condition, after those of its variables are filled in. */
  private String fact(Term side, Substitution way, Term value) {
    Term instance = way.apply(side);
    return evaluation(inquiry.show(instance).equals(inquiry.show(value)) ? side : instance, value);
  }

  /** The values of those arguments of a test that are calls themselves. */
  private List<Explanation> operands(Term test) {
    Term call = headOf(test).equals(Reserved.NORMAL_FORM) ? argumentsOf(test).head() : test;
    return argumentsOf(call)
        .filter(
            operand -> operand instanceof Application && inquiry.known.isDefined(headOf(operand)))
        .flatMap(
            operand ->
                inquiry
                    .results(operand, 1)
                    .getOrElse(List.empty())
                    .filter(value -> !value.equals(operand))
                    .map(value -> Explanation.of(evaluation(operand, value))));
  }

  private String evaluation(Term term, Term value) {
    return inquiry.show(term) + " is " + inquiry.show(value);
  }
}
