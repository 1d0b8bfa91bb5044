package dev.alces.kernel.internal.rules;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;

/**
 * Strategies are terms, so their symbols must differ from a program's own: the label {@code down}
 * is not the function {@code down}. Each starts with a character and a space, as no name does.
 */
public final class Reserved {
  /** The start of a label's symbol. */
  public static final String LABEL = "$ ";

  /** The start of a combinator's symbol, or of another that needs no declaration. */
  public static final String BUILT_IN = "% ";

  public static final Symbol APPLY = Symbol.of(BUILT_IN + "apply");
  public static final Symbol INLINE = Symbol.of(BUILT_IN + "rule");

  /** In a stepwise program, the normal form of its argument under the original equations. */
  public static final Symbol NORMAL_FORM = Symbol.of(BUILT_IN + "lazy form");

  /** The label of the equations of a stepwise program. */
  public static final String EQUATIONS = "(equation)";

  /** The label under which a stepwise program offers its normal forms. */
  public static final String LAZY = "(lazy)";

  private Reserved() {}

  public static boolean isLabel(Symbol symbol) {
    return symbol.name().startsWith(LABEL);
  }

  public static boolean isBuiltIn(Symbol symbol) {
    return symbol.name().startsWith(BUILT_IN);
  }

  public static boolean isStrategy(Symbol symbol) {
    return isLabel(symbol) || isBuiltIn(symbol);
  }

  /** The name without its mark. */
  public static String plainName(Symbol symbol) {
    return isStrategy(symbol) ? symbol.name().substring(LABEL.length()) : symbol.name();
  }

  public static boolean isApplication(Term term) {
    return term instanceof Application node && node.arity() == 2 && APPLY.equals(node.head());
  }

  /** The pattern for the strategies that a labelled rule belongs to. */
  public static Term head(Rule rule) {
    return StrategyTerms.label(rule.label().get(), rule.parameters().toJavaArray(Term[]::new));
  }

  /**
   * The rule for a stepwise program: what its clauses evaluate, the original equations normalise.
   */
  public static Rule decidedLazily(Rule rule) {
    return rule.withClauses(
        rule.clauses()
            .map(
                clause ->
                    clause.map(
                        pattern -> pattern,
                        term -> isApplication(term) ? term : NORMAL_FORM.apply(term))));
  }
}
