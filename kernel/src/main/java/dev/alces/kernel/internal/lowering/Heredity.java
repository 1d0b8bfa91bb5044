package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import java.util.List;

/**
 * Finds out whether every part of a normal sum is normal. That is so if, whenever an equation
 * applies to some operands, it or one of its extensions applies to any sum around them.
 */
final class Heredity {
  /** An equation's extensions come right after it. */
  private static final int EXTENSIONS = 3;

  /** A larger left side is not examined, since matching can take exponential time. */
  private static final int LARGEST = 24;

  private static final Variable BEFORE = Variable.of(Reserved.BUILT_IN + "before");
  private static final Variable AFTER = Variable.of(Reserved.BUILT_IN + "after");

  private Heredity() {}

  /** The equations are all those of one head with a theory. False means unknown. */
  static boolean holds(List<Rule> equations, Matcher matcher) {
    for (Rule rule : equations) {
      if (Patterns.role(rule.left(), matcher) != Matcher.Role.THEORY
          || Subterms.of(rule.left()).size() > LARGEST) {
        return false;
      }
    }
    for (int i = 0; i < equations.size(); i++) {
      Rule rule = equations.get(i);
      Term head = ((Application) rule.left()).head();
      List<Rule> near = equations.subList(i, Math.min(equations.size(), i + 1 + EXTENSIONS));
      for (Term around :
          List.of(
              head.apply(rule.left(), AFTER),
              head.apply(BEFORE, rule.left()),
              head.apply(BEFORE, rule.left(), AFTER))) {
        if (!isRewritten(matcher.canonical(around), rule, near, matcher)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether one of the equations applies to a sum whenever the rule's clauses hold. */
  @SuppressWarnings("ReferenceEquality") // An extension has its rule's very clauses.
  private static boolean isRewritten(Term sum, Rule rule, List<Rule> equations, Matcher matcher) {
    Substitution fixed = Substitution.empty();
    for (Clause clause : rule.clauses()) {
      if (clause instanceof Clause.Choose) {
        return false;
      }
      var parts =
          clause instanceof Clause.Where where
              ? clause.terms().append(where.pattern())
              : clause.terms();
      for (Term part : parts) {
        for (Variable variable : Subterms.variables(part)) {
          fixed = fixed.bind(variable, variable).get();
        }
      }
    }
    for (Rule other : equations) {
      if (other.clauses() == rule.clauses()
          && matcher.matches(other.left(), sum, fixed).hasNext()) {
        return true;
      }
    }
    return false;
  }
}
