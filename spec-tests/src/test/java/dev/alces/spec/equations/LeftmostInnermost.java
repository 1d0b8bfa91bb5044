package dev.alces.spec.equations;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Map;

/** Normalises the arguments from left to right, then applies the first rule that holds. */
final class LeftmostInnermost {
  private final Specimen program;
  private final Budget budget;
  private final Matching matching;
  private final JavaFunctions functions = new JavaFunctions();

  private LeftmostInnermost(Specimen program) {
    this.program = program;
    this.budget = new Budget(program.budget());
    this.matching = new Matching(program.declared(), budget);
  }

  static Option<Answer> answer(Specimen program, Term query) {
    var rewriter = new LeftmostInnermost(program);
    return Budget.attempt(
        () -> {
          Term normalForm = rewriter.budget.walk(rewriter.evaluate(query, Map.of()));
          return new Answer(query, normalForm, List.ofAll(rewriter.functions.log));
        });
  }

  /** The normal form of the term's instance. What the variables are bound to is normal already. */
  private Term evaluate(Term term, Map<Term, Term> bindings) {
    budget.spend();
    if (term instanceof Variable) {
      return bindings.get(term);
    }
    List<Term> arguments = Terms.arguments(term).map(argument -> evaluate(argument, bindings));
    Term call = Terms.over(term, arguments);
    for (Rule rule : program.rulesFor(Terms.head(call))) {
      for (Map<Term, Term> match : matching.match(rule, call)) {
        if (rule.clauses().forAll(clause -> holds(clause, match))) {
          return evaluate(rule.right(), match);
        }
      }
    }
    if (JavaFunctions.defines(Terms.head(call))) {
      return functions
          .call(Terms.head(call), arguments.map(budget::walk))
          .map(result -> evaluate(result, Map.of()))
          .getOrElse(call);
    }
    return Predefined.contract(call, matching, budget).getOrElse(call);
  }

  private boolean holds(Clause clause, Map<Term, Term> bindings) {
    List<Term> values = clause.terms().map(term -> evaluate(term, bindings));
    return clause instanceof Clause.Where where
        ? matching.extend(bindings, where.pattern(), values.head())
        : matching.same(values.get(0), values.get(1)) == (clause instanceof Clause.Equal);
  }
}
