package dev.alces.spec.equations;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Contracts all outermost redexes of a tree at once, again and again. For an orthogonal program
 * this finds the normal form whenever there is one.
 */
final class ParallelOutermost {
  private final Specimen program;
  private final Budget budget;
  private final Matching matching;
  private final Set<Rule> applied = new HashSet<>();
  private boolean contracted;
  private Term reached;

  ParallelOutermost(Specimen program, Term query) {
    this.program = program;
    this.budget = new Budget(program.budget());
    this.matching = new Matching(program.declared(), budget);
    this.reached = query;
  }

  Option<Term> normalForm() {
    return Budget.attempt(
        () -> {
          do {
            contracted = false;
            reached = step(reached);
          } while (contracted);
          return reached;
        });
  }

  /** The last reduct. Its constructors, up to the first call, begin the (infinite) normal form. */
  Term reached() {
    return reached;
  }

  Set<Rule> applied() {
    return applied;
  }

  private Term step(Term term) {
    budget.spend();
    for (Rule rule : program.rulesFor(Terms.head(term))) {
      for (Map<Term, Term> bindings : matching.match(rule, term)) {
        contracted = true;
        applied.add(rule);
        return substitute(rule.right(), bindings);
      }
    }
    for (Term value : Predefined.contract(term, matching, budget)) {
      contracted = true;
      return value;
    }
    boolean elsewhere = contracted;
    contracted = false;
    List<Term> arguments = Terms.arguments(term).map(this::step);
    // A Java function applies to normal forms only.
    Option<Term> value =
        !contracted && JavaFunctions.defines(Terms.head(term))
            ? new JavaFunctions().call(Terms.head(term), arguments)
            : Option.none();
    contracted |= elsewhere || value.isDefined();
    return value.getOrElse(Terms.over(term, arguments));
  }

  private static Term substitute(Term term, Map<Term, Term> bindings) {
    return term instanceof Variable
        ? bindings.get(term)
        : Terms.over(term, Terms.arguments(term).map(argument -> substitute(argument, bindings)));
  }
}
