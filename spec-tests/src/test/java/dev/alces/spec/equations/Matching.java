package dev.alces.spec.equations;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Syntactic matching, qualifications and symbol classes, straight from their definitions. */
final class Matching {
  private final Set<Term> declared;
  private final Budget budget;

  /** The declared symbols, which include the defined ones, are those that are no atoms. */
  Matching(Set<Term> declared, Budget budget) {
    this.declared = declared;
    this.budget = budget;
  }

  Option<Map<Term, Term>> match(Rule rule, Term subject) {
    return match(rule.left(), rule.qualifications(), subject);
  }

  private Option<Map<Term, Term>> match(
      Term pattern, List<Qualification> qualifications, Term subject) {
    Map<Term, Term> bindings = new HashMap<>();
    return Option.when(
        extend(bindings, pattern, subject)
            && qualifications.forAll(
                q -> q.forms().exists(form -> has(bindings.get(q.variable()), form))),
        bindings);
  }

  /** Whether the bindings can be extended so that the pattern becomes the subject. */
  boolean extend(Map<Term, Term> bindings, Term pattern, Term subject) {
    if (pattern instanceof Variable) {
      Term earlier = bindings.putIfAbsent(pattern, subject);
      return earlier == null || same(earlier, subject);
    }
    if (!(pattern instanceof Application p && subject instanceof Application s)) {
      return pattern.equals(subject);
    }
    boolean matches = p.head().equals(s.head()) && p.arity() == s.arity();
    for (int i = 0; matches && i < p.arity(); i++) {
      matches = extend(bindings, p.argument(i), s.argument(i));
    }
    return matches;
  }

  boolean same(Term one, Term other) {
    return budget.walk(one).equals(budget.walk(other));
  }

  private boolean has(Term term, Qualification.Form form) {
    return form instanceof Qualification.Like like
        ? match(like.pattern(), like.qualifications(), term).isDefined()
        : isIn(term, ((Qualification.InClass) form).symbols());
  }

  boolean isIn(Term term, SymbolClass symbols) {
    boolean truth = term.equals(Symbol.TRUE) || term.equals(Symbol.FALSE);
    return switch (symbols) {
      case INTEGER_NUMERALS -> term instanceof Numeral;
      case TRUTH_VALUES -> truth;
      case ATOMIC_SYMBOLS -> term instanceof Symbol && !truth && !declared.contains(term);
      case LITERALS -> term instanceof Literal;
    };
  }
}
