package dev.alces.strategies.internal;

import dev.alces.kernel.Rule;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.search.Search;
import java.util.function.BinaryOperator;

/** A strategy of one parameter that is defined by an implicit rule, as a user would define it. */
final class Defined extends Operator {
  private final Rule rule;

  /** The body is given the strategy itself and its parameter. */
  Defined(String name, Rank rank, BinaryOperator<Term> body) {
    super(name, 1, rank);
    Variable parameter = Variable.of("s");
    Variable subject = Variable.of("self");
    Term unfolded =
        StrategyTerms.application(body.apply(this.apply(parameter), parameter), subject);
    this.rule = Rule.of(subject, unfolded).labelled(name, parameter);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    search.unfold(rule, strategy, subject);
  }
}
