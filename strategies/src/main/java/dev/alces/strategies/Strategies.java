package dev.alces.strategies;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.internal.Congruence;
import dev.alces.strategies.internal.Vocabulary;
import io.vavr.collection.List;

/**
 * The strategies that stay at the root, or go where a congruence says: primitives, choices and
 * loops. {@link Traversals} has the others. Below, {@code S(t)} is the sequence of S's results on
 * t.
 */
public final class Strategies {
  private Strategies() {}

  /** {@code id(t) = t}. */
  public static Strategy id() {
    return Strategy.of(Vocabulary.ID);
  }

  /** No result. */
  public static Strategy fail() {
    return Strategy.of(Vocabulary.FAIL);
  }

  /**
   * The program's rules with this label, at the root: for each rule in order, for each match, for
   * each solution of its clauses, one result. A defined strategy is a label too.
   */
  public static Strategy label(String name) {
    return Strategy.of(StrategyTerms.label(name));
  }

  /** A label with arguments. Give a strategy among them as its {@linkplain Strategy#term term}. */
  public static Strategy label(String name, Term... arguments) {
    return Strategy.of(StrategyTerms.label(name, arguments));
  }

  /** A label whose arguments are all strategies. */
  public static Strategy label(String name, Strategy... arguments) {
    return label(name, List.of(arguments).map(Strategy::term).toJavaArray(Term[]::new));
  }

  /** The inline rule {@code [left => right]}. */
  public static Strategy rule(Term left, Term right) {
    return rule(Rule.of(left, right));
  }

  /**
   * An inline rule. Within another rule it captures the variables that it uses and does not bind.
   * Its label, if it has one, plays no part.
   */
  public static Strategy rule(Rule rule) {
    return Strategy.of(StrategyTerms.inline(rule));
  }

  /** A variable of a rule, which stands for a strategy. */
  public static Strategy variable(String name) {
    return Strategy.of(Variable.of(name));
  }

  /** A variable of sort {@code <over->over>}. */
  public static Strategy variable(String name, Sort over) {
    return Strategy.of(Variable.of(name, Sort.strategy(over)));
  }

  /**
   * A labelled rule whose label takes a strategy for each of these variables, as a proof term does.
   * Each strategy is applied to what its variable matched, before the right side is built.
   *
   * @throws IllegalArgumentException if the rule has no label
   */
  public static Rule withStrategyParameters(Rule rule, Variable... variables) {
    List<Term> parameters = rule.parameters();
    Substitution renaming = Substitution.empty();
    Rule extended = rule;
    for (Variable variable : variables) {
      Variable result =
          variable
              .sort()
              .fold(
                  () -> Variable.of(variable + " after"),
                  sort -> Variable.of(variable + " after", sort));
      Strategy parameter =
          variable
              .sort()
              .fold(() -> variable("on " + variable), sort -> variable("on " + variable, sort));
      parameters = parameters.append(parameter.term());
      extended = extended.where(result, parameter.on(variable));
      renaming = renaming.bind(variable, result).get();
    }
    return extended
        .withSides(rule.left(), renaming.apply(rule.right()))
        .labelled(
            rule.label().getOrElseThrow(() -> new IllegalArgumentException("no label: " + rule)),
            parameters.toJavaArray(Term[]::new));
  }

  /**
   * {@code f(S1, ..., Sn)(f(t1, ..., tn)) = f(S1(t1), ..., Sn(tn))}: every combination, with the
   * last argument varying slowest. It fails on any other root.
   */
  public static Strategy congruence(Symbol head, Strategy... arguments) {
    var symbol = new Congruence(head);
    return arguments.length == 0 ? Strategy.of(symbol) : Strategy.of(symbol, arguments);
  }

  /** The constant strategy: this term, whatever the subject. */
  public static Strategy returning(Term result) {
    return Strategy.of(Vocabulary.RETURN.apply(result));
  }

  /** The subject, if it equals this term. */
  public static Strategy equalTo(Term term) {
    return Strategy.of(Vocabulary.EQUAL_TO.apply(term));
  }

  /** {@code S1 ; ... ; Sn}, grouped to the left; {@code id} if there are none. */
  public static Strategy seq(Strategy... steps) {
    return steps.length == 0 ? id() : List.of(steps).reduceLeft(Strategy::then);
  }

  /** The first result only. */
  public static Strategy one(Strategy strategy) {
    return Strategy.of(Vocabulary.ONE, strategy);
  }

  /** Every result. */
  public static Strategy all(Strategy strategy) {
    return Strategy.of(Vocabulary.ALL, strategy);
  }

  /** The results of each strategy in turn. */
  public static Strategy selectAll(Strategy... choices) {
    return Strategy.of(Vocabulary.SELECT_ALL, choices);
  }

  /** The results of the first strategy that has any. A later failure does not resume the choice. */
  public static Strategy selectFirst(Strategy... choices) {
    return Strategy.of(Vocabulary.SELECT_FIRST, choices);
  }

  /** The results of some strategy that has any. It is always the first. */
  public static Strategy selectOne(Strategy... choices) {
    return Strategy.of(Vocabulary.SELECT_ONE, choices);
  }

  /** Don't know: {@code select-all(all(S1), ..., all(Sn))}. */
  public static Strategy dk(Strategy... choices) {
    return Strategy.of(Vocabulary.DK, choices);
  }

  /** {@code select-first(all(S1), ..., all(Sn))}. */
  public static Strategy first(Strategy... choices) {
    return Strategy.of(Vocabulary.FIRST, choices);
  }

  /** Don't care: {@code select-one(all(S1), ..., all(Sn))}. */
  public static Strategy dc(Strategy... choices) {
    return Strategy.of(Vocabulary.DC, choices);
  }

  /** {@code select-all(one(S1), ..., one(Sn))}. */
  public static Strategy dkOne(Strategy... choices) {
    return Strategy.of(Vocabulary.DK_ONE, choices);
  }

  /** {@code select-first(one(S1), ..., one(Sn))}. */
  public static Strategy firstOne(Strategy... choices) {
    return Strategy.of(Vocabulary.FIRST_ONE, choices);
  }

  /** {@code select-one(one(S1), ..., one(Sn))}. */
  public static Strategy dcOne(Strategy... choices) {
    return Strategy.of(Vocabulary.DC_ONE, choices);
  }

  /** {@code try(S) = first(S, id)}. */
  public static Strategy attempt(Strategy s) {
    return Strategy.of(Vocabulary.TRY, s);
  }

  /** {@code test ; then} if the test has a result, and else {@code otherwise}. */
  public static Strategy ifThenElse(Strategy test, Strategy then, Strategy otherwise) {
    return Strategy.of(Vocabulary.IF_SUCCEEDS, test, then, otherwise);
  }

  /** One or the other, as the condition is {@code true} or {@code false}. If neither, it fails. */
  public static Strategy ifThenElse(Term condition, Strategy then, Strategy otherwise) {
    return Strategy.of(Vocabulary.IF_TRUE.apply(condition, then.term(), otherwise.term()));
  }

  /**
   * {@code repeat*(S)}: t if S fails on it, and else {@code repeat*(S)} on each result of S. These
   * are the leaves of the tree of steps, from left to right.
   */
  public static Strategy repeatStar(Strategy step) {
    return Strategy.of(Vocabulary.REPEAT_STAR, step);
  }

  /** {@code repeat+(S) = S ; repeat*(S)}. */
  public static Strategy repeatPlus(Strategy step) {
    return Strategy.of(Vocabulary.REPEAT_PLUS, step);
  }

  /** {@code iterate*(S) = dk(id, S ; iterate*(S))}: the whole tree of steps, in preorder. */
  public static Strategy iterateStar(Strategy step) {
    return Strategy.of(Vocabulary.ITERATE_STAR, step);
  }

  /** {@code iterate+(S) = S ; iterate*(S)}. */
  public static Strategy iteratePlus(Strategy step) {
    return Strategy.of(Vocabulary.ITERATE_PLUS, step);
  }

  /** The paper's {@code repeat(S) = first(S ; repeat(S), id)}, which runs as {@code repeat*}. */
  public static Strategy repeat(Strategy s) {
    return Strategy.of(Vocabulary.REPEAT, s);
  }

  /** The paper's {@code iterate(S) = dk(S ; iterate(S), id)}, which gives the subject last. */
  public static Strategy iterate(Strategy s) {
    return Strategy.of(Vocabulary.ITERATE, s);
  }

  /**
   * The subject and every term that steps of S lead to, once each, breadth first. A run with
   * several {@linkplain dev.alces.kernel.Run#jobs jobs} spreads the work over them.
   */
  public static Strategy reachable(Strategy s) {
    return Strategy.of(Vocabulary.REACHABLE, s);
  }

  /**
   * One step at the root, with the first equation that applies. Only a {@linkplain
   * dev.alces.kernel.Program#stepwise stepwise} program has such a step left to take.
   */
  public static Strategy rules() {
    return Strategy.of(Vocabulary.RULES);
  }

  /**
   * The normal form by the default strategy. Unless the program is {@linkplain
   * dev.alces.kernel.Program#stepwise stepwise}, every subject is that already.
   */
  public static Strategy lazy() {
    return Strategy.of(Vocabulary.LAZY);
  }
}
