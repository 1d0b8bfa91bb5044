package dev.alces.languages.elan.link;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.languages.elan.theory.Operator;
import dev.alces.languages.elan.theory.Templates;
import dev.alces.languages.elan.theory.Theory;
import dev.alces.strategies.internal.Congruence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of an AC operator are flat, so its congruence has one strategy for each operand. */
final class FlatCongruences extends Fold<Term> {
  private final Theory theory;

  FlatCongruences(Theory theory) {
    this.theory = theory;
  }

  @Override
  protected @Nullable Term whole(Term term) {
    return term instanceof Application ? null : term;
  }

  @Override
  protected Term combine(Application old, Term head, List<Term> arguments) {
    Operator operator = head instanceof Congruence of ? theory.operatorOf(of.target) : null;
    if (operator == null
        || operator.attributes().axioms() != Operator.Axioms.ASSOCIATIVE_COMMUTATIVE) {
      return Templates.rebuild(old, head, arguments);
    }
    var operands = new ArrayList<Term>();
    for (Term argument : arguments) {
      if (argument instanceof Application inner && inner.head().equals(head)) {
        operands.addAll(inner.arguments().asJava());
      } else {
        operands.add(argument);
      }
    }
    return head.apply(operands);
  }
}
