package dev.alces.spec.strategies;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Matching, substitution and innermost rewriting by plain recursion, on a ration of work. */
final class NaiveTerms {
  private final List<Rule> equations;
  private int work = 3000;
  private int depth;

  /** The equations have no clauses. */
  NaiveTerms(List<Rule> equations) {
    this.equations = equations;
  }

  <T> List<T> spend(Supplier<List<T>> computation) {
    if (--work < 0 || ++depth > 40) {
      throw new Meaning.Exhausted();
    }
    List<T> results = computation.get();
    depth--;
    if (results.size() > 150) {
      throw new Meaning.Exhausted();
    }
    return results;
  }

  Term bounded(Term term) {
    if (size(term) > 80) {
      throw new Meaning.Exhausted();
    }
    return term;
  }

  Option<Term> step(Term term) {
    for (Rule rule : equations) {
      for (Map<Term, Term> bound : match(List.of(rule.left()), List.of(term), HashMap.empty())) {
        return Option.some(substitute(rule.right(), bound));
      }
    }
    return Option.none();
  }

  Term normal(Term term) {
    return innermost(bounded(term));
  }

  private Term innermost(Term term) {
    Term inner = rebuild(term, arguments(term).map(this::innermost));
    return step(inner).map(this::innermost).getOrElse(inner);
  }

  static Option<Map<Term, Term>> match(
      List<Term> patterns, List<Term> subjects, Map<Term, Term> bound) {
    if (patterns.isEmpty()) {
      return Option.some(bound);
    }
    Term pattern = patterns.head();
    Term subject = subjects.head();
    if (pattern instanceof Variable) {
      return bound.getOrElse(pattern, subject).equals(subject)
          ? match(patterns.tail(), subjects.tail(), bound.put(pattern, subject))
          : Option.none();
    }
    return head(pattern).equals(head(subject))
            && arguments(pattern).size() == arguments(subject).size()
        ? match(
            arguments(pattern).appendAll(patterns.tail()),
            arguments(subject).appendAll(subjects.tail()),
            bound)
        : Option.none();
  }

  static Term substitute(Term term, Map<Term, Term> bound) {
    return term instanceof Variable
        ? bound.getOrElse(term, term)
        : rebuild(term, arguments(term).map(part -> substitute(part, bound)));
  }

  static int size(Term term) {
    return arguments(term).foldLeft(1, (sum, part) -> sum + size(part));
  }

  static Term head(Term term) {
    return term instanceof Application node ? node.head() : term;
  }

  static List<Term> arguments(Term term) {
    return term instanceof Application node ? node.arguments() : List.empty();
  }

  static Term rebuild(Term term, List<Term> arguments) {
    return term instanceof Application node ? node.head().apply(arguments) : term;
  }
}
