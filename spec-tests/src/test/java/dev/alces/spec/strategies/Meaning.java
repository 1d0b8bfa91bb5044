package dev.alces.spec.strategies;

import static dev.alces.spec.strategies.NaiveTerms.arguments;
import static dev.alces.spec.strategies.NaiveTerms.head;
import static dev.alces.spec.strategies.NaiveTerms.match;
import static dev.alces.spec.strategies.NaiveTerms.rebuild;
import static dev.alces.spec.strategies.NaiveTerms.substitute;
import static dev.alces.strategies.Strategies.iterateStar;
import static dev.alces.strategies.Strategies.repeatStar;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * The paper's defining equations, over eager lists. It reads a strategy by the names in its term,
 * and has its own matching, substitution and normalisation.
 */
final class Meaning {
  /** The results are too many, too large, or too far away. */
  static final class Exhausted extends RuntimeException {}

  private final NaiveTerms terms;
  private final List<Rule> rules;
  private final Signature signature;
  private final boolean stepwise;

  Meaning(Program program, boolean stepwise) {
    this.rules = program.rules();
    this.signature = program.signature();
    this.terms = new NaiveTerms(rules.filter(rule -> rule.label().isEmpty()));
    this.stepwise = stepwise;
  }

  List<Term> results(Strategy strategy, Term subject) {
    return apply(settle(strategy.term()), settle(subject));
  }

  /** What happens to every term that is built. */
  private Term settle(Term term) {
    return stepwise ? terms.bounded(term) : terms.normal(term);
  }

  private List<Term> apply(Term s, Term t) {
    return terms.spend(() -> unfold(s, t));
  }

  private List<Term> unfold(Term s, Term t) {
    String name = name(s);
    List<Term> parts = arguments(s);
    if (labelOf(s).isDefined()) {
      return rulesOf(s).flatMap(rule -> fire(rule, parts, t));
    }
    if (name.startsWith("~")) {
      return head(t).equals(Symbol.of(name.substring(1))) && arguments(t).size() == parts.size()
          ? combinations(t, parts.zipWith(arguments(t), this::apply))
          : List.empty();
    }
    Term first = parts.getOrNull();
    return switch (name) {
      case "id" -> List.of(t);
      case "fail" -> List.empty();
      case "return" -> List.of(first);
      case "equal-to" -> List.of(t).filter(first::equals);
      case "rule" -> fire(StrategyTerms.ruleOf(s).get(), List.empty(), t);
      case ";" -> then(apply(first, t), parts.get(1));
      case "all", "select-all", "dk" -> parts.flatMap(part -> apply(part, t));
      case "dk-one" -> parts.flatMap(part -> apply(part, t).take(1));
      case "select-first", "select-one", "first", "dc" -> selectFirst(parts, t);
      case "one", "first-one", "dc-one" -> selectFirst(parts, t).take(1);
      case "if-orelse" -> {
        List<Term> tested = apply(first, t);
        yield tested.isEmpty() ? apply(parts.get(2), t) : then(tested, parts.get(1));
      }
      case "if-else" ->
          first.equals(Symbol.TRUE)
              ? apply(parts.get(1), t)
              : first.equals(Symbol.FALSE) ? apply(parts.get(2), t) : List.empty();
      case "try" -> apply(first, t).orElse(List.of(t));
      case "repeat", "repeat*" -> then(apply(first, t), s).orElse(List.of(t));
      case "repeat+" -> then(apply(first, t), repeatStar(Strategy.of(first)).term());
      case "iterate" -> then(apply(first, t), s).append(t);
      case "iterate*" -> then(apply(first, t), s).prepend(t);
      case "iterate+" -> then(apply(first, t), iterateStar(Strategy.of(first)).term());
      case "reachable" -> reachable(first, t);
      case "rules" -> stepwise ? terms.step(t).toList() : List.empty();
      case "lazy" -> List.of(terms.normal(t));
      case "child" -> child(t, u -> apply(takes(first, u) ? first : s, u));
      case "children" -> children(t, u -> apply(takes(first, u) ? first : s, u));
      case "anywhere" -> orFail(first, t).appendAll(child(t, u -> apply(s, u)));
      case "topdown" -> orSkip(first, t).flatMap(r -> children(r, u -> apply(s, u)));
      case "bottomup" -> children(t, u -> apply(s, u)).flatMap(r -> orSkip(first, r));
      case "innermost" -> {
        Term inner = children(t, u -> apply(s, u)).head();
        yield inner.equals(t)
            ? then(orFail(first, t).take(1), s).orElse(List.of(t))
            : apply(s, inner);
      }
      case "outermost", "normalize" -> then(outermostStep(parts, t), s).orElse(List.of(t));
      default -> throw new IllegalArgumentException("no equation for " + s);
    };
  }

  private List<Term> then(List<Term> subjects, Term s) {
    return subjects.flatMap(subject -> apply(s, subject));
  }

  private List<Term> selectFirst(List<Term> choices, Term t) {
    return choices.isEmpty()
        ? List.empty()
        : apply(choices.head(), t).orElse(() -> selectFirst(choices.tail(), t));
  }

  private List<Term> reachable(Term step, Term t) {
    List<Term> seen = List.of(t);
    for (int i = 0; i < seen.size(); i++) {
      seen = seen.appendAll(apply(step, seen.get(i))).distinct();
    }
    return seen;
  }

  private List<Term> outermostStep(List<Term> steps, Term t) {
    return steps
        .flatMap(step -> orFail(step, t))
        .orElse(() -> child(t, u -> outermostStep(steps, u)))
        .take(1);
  }

  private List<Term> child(Term t, Function<Term, List<Term>> inner) {
    List<Term> old = arguments(t);
    return List.range(0, old.size())
        .flatMap(i -> inner.apply(old.get(i)).map(u -> settle(rebuild(t, old.update(i, u)))));
  }

  private List<Term> children(Term t, Function<Term, List<Term>> inner) {
    return combinations(t, arguments(t).map(inner));
  }

  /** The last argument varies slowest. */
  private List<Term> combinations(Term t, List<List<Term>> choices) {
    return product(choices.reverse()).map(tuple -> settle(rebuild(t, tuple.reverse())));
  }

  /** The first component varies slowest. */
  private List<List<Term>> product(List<List<Term>> choices) {
    return choices.isEmpty()
        ? List.of(List.<Term>empty())
        : terms.spend(
            () -> {
              List<List<Term>> rests = product(choices.tail());
              return choices.head().flatMap(first -> rests.map(rest -> rest.prepend(first)));
            });
  }

  private List<Term> fire(Rule rule, List<Term> given, Term t) {
    if (!signature.sortOf(rule.left()).forAll(sort -> signature.sortOf(t).forAll(sort::equals))) {
      return List.empty();
    }
    return match(rule.parameters().append(rule.left()), given.append(t), HashMap.empty())
        .toList()
        .flatMap(bound -> solve(rule.clauses(), bound))
        .flatMap(bound -> values(substitute(rule.right(), bound)));
  }

  private List<Map<Term, Term>> solve(List<Clause> clauses, Map<Term, Term> bound) {
    return clauses.isEmpty()
        ? List.of(bound).map(only -> only)
        : solve(clauses.head(), bound).flatMap(more -> solve(clauses.tail(), more));
  }

  private List<Map<Term, Term>> solve(Clause clause, Map<Term, Term> bound) {
    if (clause instanceof Clause.Choose choose) {
      return choose.branches().flatMap(branch -> solve(branch, bound));
    }
    // Even a stepwise program decides a clause on normal forms, unless it applies a strategy.
    List<List<Term>> sides =
        clause
            .terms()
            .map(t -> values(substitute(t, bound)).map(v -> isApply(t) ? v : terms.normal(v)));
    if (clause instanceof Clause.Where where) {
      return sides.head().flatMap(value -> match(List.of(where.pattern()), List.of(value), bound));
    }
    return product(sides)
        .filter(pair -> pair.get(0).equals(pair.get(1)) == clause instanceof Clause.Equal)
        .map(pair -> bound);
  }

  /** Each application in the term stands for each of its results. */
  private List<Term> values(Term term) {
    List<List<Term>> tuples = product(arguments(term).map(this::values));
    return isApply(term)
        ? tuples.flatMap(pair -> apply(pair.get(0), pair.get(1)))
        : tuples.map(tuple -> settle(rebuild(term, tuple)));
  }

  private List<Term> orFail(Term s, Term t) {
    return takes(s, t) ? apply(s, t) : List.empty();
  }

  private List<Term> orSkip(Term s, Term t) {
    return takes(s, t) ? apply(s, t) : List.of(t);
  }

  private boolean takes(Term s, Term t) {
    return domains(s).forAll(sort -> signature.sortOf(t).forAll(sort::equals));
  }

  /** The sorts that the parts of a strategy fix for its subject. A traversal fixes none. */
  private List<Sort> domains(Term s) {
    String name = name(s);
    if (labelOf(s).isDefined()) {
      List<Option<Sort>> sorts = rulesOf(s).map(rule -> signature.sortOf(rule.left())).distinct();
      return signature
          .sortOf(s)
          .flatMap(Sort::from)
          .orElse(sorts.size() == 1 ? sorts.head() : Option.none())
          .toList();
    }
    return switch (name) {
      case "child", "children", "anywhere", "topdown", "bottomup" -> List.empty();
      case "innermost", "outermost", "normalize" -> List.empty();
      case "return", "equal-to" -> signature.sortOf(arguments(s).head()).toList();
      case "rule" -> signature.sortOf(StrategyTerms.ruleOf(s).get().left()).toList();
      case "if-else" -> arguments(s).tail().flatMap(this::domains);
      default ->
          name.startsWith("~")
              ? signature.sortOf(Symbol.of(name.substring(1))).toList()
              : arguments(s).flatMap(this::domains);
    };
  }

  private List<Rule> rulesOf(Term label) {
    Option<String> name = labelOf(label);
    return rules.filter(rule -> rule.label().equals(name));
  }

  private static Option<String> labelOf(Term s) {
    return StrategyTerms.labelOf((Symbol) head(s));
  }

  /** The name of a combinator, without the mark that sets it apart from a program's symbols. */
  private static String name(Term s) {
    String marked = ((Symbol) head(s)).name();
    return marked.substring(marked.indexOf(' ') + 1);
  }

  private static boolean isApply(Term term) {
    return head(term).equals(head(StrategyTerms.application(term, term)));
  }
}
