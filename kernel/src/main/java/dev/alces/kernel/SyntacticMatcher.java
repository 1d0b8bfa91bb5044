package dev.alces.kernel;

import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Iterator;

/** Matching of free symbols, by decomposition. It visits no more than the pattern has. */
enum SyntacticMatcher implements Matcher {
  INSTANCE;

  @Override
  public Iterator<Substitution> matches(Term pattern, Term subject, Substitution bound) {
    return match(pattern, subject, bound).iterator();
  }

  @Override
  public Role role(Symbol head) {
    return Role.FREE;
  }

  private static Option<Substitution> match(Term pattern, Term subject, Substitution bound) {
    var equations = new ArrayDeque<Term>();
    equations.push(subject);
    equations.push(pattern);
    Option<Substitution> match = Option.some(bound);
    while (match.isDefined() && !equations.isEmpty()) {
      Term left = equations.pop();
      Term right = equations.pop();
      if (left instanceof Variable variable) {
        match = match.get().bind(variable, right);
      } else if (left instanceof Application p
          && right instanceof Application s
          && p.arity() == s.arity()) {
        for (int i = p.arity() - 1; i >= 0; i--) {
          equations.push(s.argument(i));
          equations.push(p.argument(i));
        }
        equations.push(s.head());
        equations.push(p.head());
      } else if (left instanceof Application || !left.equals(right)) {
        return Option.none();
      }
    }
    return match;
  }
}
