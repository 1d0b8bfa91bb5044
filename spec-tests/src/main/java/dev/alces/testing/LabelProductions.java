package dev.alces.testing;

import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The strategies that a program's own rules give at one sort: labels, and rules inline. */
final class LabelProductions {
  /** The share of the labels among the leaves, however many they are. */
  private static final double WEIGHT = 10;

  private static final int MOST_INLINE = 20;
  private static final Term APPLY = Alphabet.head(Strategies.id().on(Strategy.SELF));

  private LabelProductions() {}

  static List<Production> of(Program program, Option<Sort> sort) {
    // A stepwise program keeps its equations under labels in parentheses.
    var split = program.rules().partition(rule -> rule.label().exists(l -> !l.startsWith("(")));
    List<Rule> labelled = split._1().filter(rule -> mayRewrite(rule, sort, program.signature()));
    var groups = labelled.groupBy(rule -> Tuple.of(rule.label(), rule.parameters().size()));
    List<Production> productions =
        groups.values().toList().flatMap(rules -> label(rules, sort, program, groups.size()));
    if (!split._2().isEmpty()) {
      boolean stepwise = split._2().exists(rule -> rule.label().isDefined());
      productions =
          productions
              .append(leaf(Category.step(sort), stepwise ? WEIGHT : 1, Strategies.rules()))
              .append(leaf(Category.strategy(sort), 0.5, Strategies.lazy()));
    }
    List<Rule> plain =
        labelled
            .filter(rule -> rule.parameters().isEmpty() && !rule.left().equals(Strategy.SELF))
            .filter(rule -> fits(Strategies.rule(rule), sort, program))
            .take(MOST_INLINE);
    return productions.appendAll(
        plain.map(rule -> leaf(Category.step(sort), 2.0 / plain.size(), Strategies.rule(rule))));
  }

  private static Production leaf(Category category, double weight, Strategy strategy) {
    return Production.leaf(category, weight, strategy.term());
  }

  private static boolean mayRewrite(Rule rule, Option<Sort> sort, Signature signature) {
    return signature
        .sortOf(rule.left())
        .orElse(signature.sortOf(rule.right()))
        .forAll(sort::contains);
  }

  /** None if the label does not fit the sort, or the sort of a parameter cannot be told. */
  private static Option<Production> label(
      List<Rule> rules, Option<Sort> sort, Program program, int labels) {
    String name = rules.head().label().get();
    List<Option<Sort>> sorts =
        program
            .signature()
            .operator(StrategyTerms.labelSymbol(name))
            .map(Alphabet::argumentSorts)
            .getOrElse(() -> rules.head().parameters().map(program.signature()::sortOf));
    Term[] holes =
        sorts.<Term>zipWithIndex((s, i) -> variable("x" + i, s)).toJavaArray(Term[]::new);
    if ((sort.isDefined() && sorts.exists(Option::isEmpty))
        || sorts.flatMap(s -> s).exists(s -> !s.from().equals(s.to()))
        || !fits(Strategies.label(name, holes), sort, program)) {
      return Option.none();
    }
    List<Category> parts =
        sorts.zipWithIndex(
            (s, i) ->
                s.exists(known -> known.from().isDefined())
                        || (s.isEmpty() && rules.exists(r -> isApplied(r.parameters().get(i), r)))
                    ? Category.strategy(s.flatMap(Sort::from))
                    : Category.term(s));
    // A defined strategy may well succeed without taking any other rule.
    boolean defined =
        parts.exists(part -> part.level() != Category.Level.TERM)
            || rules.exists(rule -> rule.left().equals(Strategy.SELF));
    return Option.some(
        new Production(
            defined ? Category.strategy(sort) : Category.step(sort),
            parts,
            WEIGHT / labels,
            terms -> StrategyTerms.label(name, terms.toJavaArray(Term[]::new))));
  }

  private static boolean fits(Strategy strategy, Option<Sort> sort, Program program) {
    Variable subject = variable("subject", sort);
    return program.check(strategy.then(Strategies.equalTo(subject)).on(subject)).isEmpty();
  }

  private static Variable variable(String name, Option<Sort> sort) {
    return sort.fold(() -> Variable.of(name), known -> Variable.of(name, known));
  }

  /** Without sorts, a parameter is taken for a strategy if it occurs only within applied ones. */
  private static boolean isApplied(Term parameter, Rule rule) {
    List<Term> all = Alphabet.termsOf(rule).flatMap(Alphabet::subterms);
    int applied =
        all.filter(term -> Alphabet.head(term).equals(APPLY))
            .flatMap(term -> Alphabet.subterms(Alphabet.arguments(term).head()))
            .count(parameter::equals);
    return applied > 0 && applied >= all.count(parameter::equals);
  }
}
