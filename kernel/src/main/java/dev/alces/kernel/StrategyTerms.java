package dev.alces.kernel;

import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Reserved;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The application operator and the strategies that the kernel itself knows: labels and rules. A
 * strategy is a term, which maps a term to an ordered sequence of results; failure is the empty
 * sequence. The {@code strategies} module combines these, behind a friendlier type.
 */
public final class StrategyTerms {
  private StrategyTerms() {}

  /**
   * {@code [strategy](subject)}. In a right side, a clause or a {@linkplain Run#results query} it
   * stands for each result in turn. Both operands are normalised first.
   */
  public static Term application(Term strategy, Term subject) {
    return Reserved.APPLY.apply(strategy, subject);
  }

  /**
   * The strategy of all rules with this label whose parameters match the arguments: for each in
   * order, for each match, for each solution of its clauses, one result.
   */
  public static Term label(String name, Term... arguments) {
    Symbol symbol = labelSymbol(name);
    return arguments.length == 0 ? symbol : symbol.apply(arguments);
  }

  /** The symbol of a label, under which a {@link Signature} may declare its sorts. */
  public static Symbol labelSymbol(String name) {
    return Symbol.of(Reserved.LABEL + name);
  }

  /** The name of the label that this symbol stands for, if it does. */
  public static Option<String> labelOf(Symbol symbol) {
    return Reserved.isLabel(symbol) ? Option.some(Reserved.plainName(symbol)) : Option.none();
  }

  /** A rule as a strategy. It captures the variables that it uses and does not bind. */
  public static Term inline(Rule rule) {
    return inline(rule, List.empty());
  }

  /** A rule as a strategy that also captures these variables, so that its patterns test them. */
  public static Term inline(Rule rule, Iterable<Variable> captured) {
    return Closure.of(rule, captured);
  }

  /** The rule of an {@linkplain #inline inline} strategy, with what it captured filled in. */
  public static Option<Rule> ruleOf(Term strategy) {
    Closure closure = Closure.in(strategy);
    return closure == null
        ? Option.none()
        : Option.some(closure.instantiate((Application) strategy));
  }
}
