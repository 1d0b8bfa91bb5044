package dev.alces.spec.equations;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Shrinks a specimen by dropping queries, rules and clauses and by cutting terms down. Left sides
 * stay as they are, so an orthogonal program stays one.
 */
record Shrinking(Specimen value) implements Shrinkable<Specimen> {
  static Arbitrary<Specimen> of(Function<Random, Specimen> generator) {
    return Arbitraries.fromGenerator(random -> new Shrinking(generator.apply(random)));
  }

  @Override
  public Stream<Shrinkable<Specimen>> shrink() {
    List<Rule> rules = value.rules();
    List<Term> queries = value.queries();
    return Stream.concat(
            Stream.concat(dropOne(queries), changeOne(queries, Shrinking::smaller))
                .map(fewer -> new Specimen(rules, fewer, value.budget())),
            Stream.concat(dropOne(rules), changeOne(rules, Shrinking::simpler))
                .map(fewer -> new Specimen(fewer, queries, value.budget())))
        .filter(specimen -> specimen.build(new JavaFunctions()).isRight())
        .map(Shrinking::new);
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(
        value
            .rules()
            .flatMap(Terms::parts)
            .appendAll(value.queries())
            .flatMap(Terms::subterms)
            .size());
  }

  private static Stream<Rule> simpler(Rule rule) {
    return Stream.concat(
        Stream.concat(dropOne(rule.clauses()), changeOne(rule.clauses(), Shrinking::simpler))
            .map(clauses -> rewritten(rule, clauses, rule.right())),
        smaller(rule.right()).map(right -> rewritten(rule, rule.clauses(), right)));
  }

  private static Stream<Clause> simpler(Clause clause) {
    return changeOne(clause.terms(), Shrinking::smaller)
        .map(
            terms ->
                clause instanceof Clause.Where where
                    ? new Clause.Where(where.pattern(), terms.head())
                    : clause instanceof Clause.Equal
                        ? new Clause.Equal(terms.get(0), terms.get(1))
                        : new Clause.Unequal(terms.get(0), terms.get(1)));
  }

  private static Rule rewritten(Rule rule, List<Clause> clauses, Term right) {
    return clauses.foldLeft(
        rule.qualifications().foldLeft(Rule.of(rule.left(), right), Rule::with), Rule::with);
  }

  private static Stream<Term> smaller(Term term) {
    List<Term> arguments = Terms.arguments(term);
    return Stream.concat(
        arguments.prepend(Numeral.of(0)).remove(term).toJavaStream(),
        changeOne(arguments, Shrinking::smaller).map(changed -> Terms.over(term, changed)));
  }

  private static <T> Stream<List<T>> dropOne(List<T> items) {
    return List.range(0, items.size()).toJavaStream().map(items::removeAt);
  }

  private static <T> Stream<List<T>> changeOne(List<T> items, Function<T, Stream<T>> changes) {
    return List.range(0, items.size())
        .toJavaStream()
        .flatMap(i -> changes.apply(items.get(i)).map(item -> items.update(i, item)));
  }
}
