package dev.alces.kernel;

import dev.alces.kernel.Qualification.Like;
import dev.alces.kernel.internal.restrictions.Restrictions;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that a rule's qualifications stand for linear left sides, and not for too many. */
final class QualificationCheck {
  private static final int MOST_LEFT_SIDES = 100_000;

  private QualificationCheck() {}

  static Option<Diagnostic> fault(Rule rule, Signature signature) {
    var patterns = new ArrayList<>(List.of(new Like(rule.left(), rule.qualifications())));
    for (int i = 0; i < patterns.size(); i++) {
      Like like = patterns.get(i);
      Set<Variable> unqualified = new HashSet<>(Subterms.variables(like.pattern()));
      for (Qualification qualification : like.qualifications()) {
        Variable variable = qualification.variable();
        if (!unqualified.remove(variable) || qualification.forms().isEmpty()) {
          return fault(
              rule,
              variable
                  + " must occur in the term that it qualifies, and have exactly one qualification",
              "qualify a variable of a nested term right after that term, and join forms with either");
        }
        for (Qualification.Form form : qualification.forms()) {
          if (form instanceof Like inner) {
            Option<Diagnostic> fault = fault(rule, inner.pattern(), variable, signature);
            if (fault.isDefined()) {
              return fault;
            }
            patterns.add(inner);
          }
        }
      }
    }
    return countLeftSides(patterns) <= MOST_LEFT_SIDES
        ? Option.none()
        : fault(
            rule,
            "the qualifications stand for more than " + MOST_LEFT_SIDES + " left sides",
            "test the variables one at a time, each with a symbol of its own");
  }

  private static Option<Diagnostic> fault(
      Rule rule, Term pattern, Variable variable, Signature signature) {
    var sort = signature.check(pattern, variable.sort(), index -> rule.span());
    if (sort.isLeft()) {
      return Option.some(sort.getLeft());
    }
    return Patterns.isHigherOrder(pattern)
        ? fault(
            rule,
            "a qualification takes only symbols as heads, and no sequence variable",
            "test " + variable + " in a clause")
        : Restrictions.repeatedVariable(rule, pattern);
  }

  /** The number for the first pattern. Each pattern must come before those that it contains. */
  private static double countLeftSides(List<Like> patterns) {
    var counts = new IdentityHashMap<Qualification.Form, Double>();
    double product = 1;
    for (int i = patterns.size() - 1; i >= 0; i--) {
      product = 1;
      Map<Variable, Integer> occurrences = new HashMap<>();
      for (Variable variable : Subterms.variables(patterns.get(i).pattern())) {
        occurrences.put(variable, occurrences.getOrDefault(variable, 0) + 1);
      }
      for (Qualification qualification : patterns.get(i).qualifications()) {
        double sum = 0;
        for (Qualification.Form form : qualification.forms()) {
          boolean two =
              form instanceof Qualification.InClass in && in.symbols() == SymbolClass.TRUTH_VALUES;
          sum += counts.getOrDefault(form, two ? 2.0 : 1.0);
        }
        product *= Math.pow(sum, occurrences.getOrDefault(qualification.variable(), 0));
      }
      counts.put(patterns.get(i), product);
    }
    return product;
  }

  private static Option<Diagnostic> fault(Rule rule, String cause, String fix) {
    return Option.some(Diagnostic.of(rule.span(), cause).withFix(fix));
  }
}
