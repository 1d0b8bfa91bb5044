package dev.alces.spec.equations;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.spec.equations.LeftSides.Bound;
import dev.alces.spec.equations.LeftSides.Side;
import dev.alces.spec.equations.Vocabulary.Domain;
import dev.alces.spec.equations.Vocabulary.Operator;
import io.vavr.collection.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;

/** Generates programs. Each symbol calls the earlier ones freely, and the others structurally. */
final class Programs {
  private static final int QUERIES = 6;
  private static final int SMALL_BUDGET = 6_000;

  private final Dice dice;
  private final boolean orthogonal;
  private final RightSides.Style style;
  private final int catchAlls;
  private final boolean nesting;
  private final List<Operator> symbols;
  private List<Rule> rules = Vocabulary.PRELUDE;

  private Programs(Random random, boolean orthogonal, boolean effects, int divergence) {
    this.dice = new Dice(random);
    this.orthogonal = orthogonal;
    this.nesting = dice.chance(40);
    this.style =
        new RightSides.Style(
            divergence, dice.pick(List.of(0, 0, 2, 6)), nesting ? 25 : 0, dice.chance(25), effects);
    this.catchAlls = orthogonal ? 0 : dice.pick(List.of(0, 40, 90));
    this.symbols = List.range(0, dice.between(2, 6)).map(this::symbol);
    List<Rule> nested = List.empty();
    for (int i = 0; i < symbols.size(); i++) {
      for (Side side : leftSides(symbols.get(i))) {
        if (orthogonal && side.nestsDefined()) {
          nested = nested.append(rule(i, side));
        } else {
          rules = rules.append(rule(i, side));
        }
      }
    }
    nested.take(8).forEach(this::addIfOrthogonal);
    rules = rules.appendAll(Vocabulary.OVERLAPPING.filter(any -> dice.chance(catchAlls / 3)));
  }

  /** Programs that meet the five restrictions. */
  static Arbitrary<Specimen> orthogonal() {
    return Shrinking.of(
        random -> new Programs(random, true, false, 4 * random.nextInt(3)).withQueries());
  }

  /** Ordered, conditional, non-linear and overlapping rules. */
  static Arbitrary<Specimen> unrestricted(boolean effects) {
    return Shrinking.of(random -> new Programs(random, false, effects, 0).withQueries());
  }

  /**
   * Unrestricted rules with divergent subterms. They add where others multiply, so that a bound on
   * the steps is a bound on the size of the numbers too.
   */
  static Arbitrary<Specimen> unrestrictedAndDivergent() {
    return Shrinking.of(
        random -> {
          var programs = new Programs(random, false, false, 8);
          programs.rules = programs.rules.prependAll(Terms.equations("multiply(X, Y) = add(X, Y)"));
          return programs.withQueries();
        });
  }

  /** Programs of all kinds, driven by a recursion over an input of about this length. */
  static Arbitrary<Specimen> recursingOver(int length) {
    return Shrinking.of(
        random ->
            new Programs(random, random.nextBoolean(), random.nextInt(5) == 0, 0)
                .withRecursion(length));
  }

  private Operator symbol(int index) {
    List<Domain> domains =
        Vocabulary.DOMAINS.appendAll(List.of(Domain.INT, Domain.NAT, Domain.TREE));
    int arity = dice.pick(List.of(0, 1, 1, 2, 2, 2, 3, 3, 4, 5, 6));
    return new Operator(
        Symbol.of("f" + index), dice.pick(domains), List.fill(arity, () -> dice.pick(domains)));
  }

  private List<Side> leftSides(Operator symbol) {
    List<Operator> nestable =
        (dice.chance(60) ? Vocabulary.PARTIAL : symbols.appendAll(Vocabulary.LIBRARY))
            .filter(o -> nesting && !o.arguments().isEmpty());
    var generator = new LeftSides(dice, nestable, orthogonal);
    List<Side> sides =
        symbol.arguments().startsWith(List.of(Domain.INT)) && dice.chance(15)
            ? generator.table(symbol, dice.between(40, 120))
            : generator.of(symbol, dice.between(1, 3));
    if (!orthogonal) {
      sides = sides.flatMap(side -> List.fill(dice.pick(List.of(1, 1, 2, 3)), side));
      if (dice.chance(40)) {
        sides = sides.insertAll(dice.between(0, sides.size()), generator.of(symbol, 2));
      }
    }
    return sides.isEmpty() || dice.chance(catchAlls)
        ? sides.appendAll(generator.of(symbol, 0))
        : sides;
  }

  private Rule rule(int index, Side side) {
    Operator symbol = symbols.get(index);
    // Now and then any symbol may be called, which ties constants into cycles.
    boolean free = style.divergence() > 0 && dice.chance(symbol.arguments().isEmpty() ? 50 : 5);
    var terms =
        new RightSides(
            dice,
            style,
            free ? symbols : symbols.take(index),
            dice.chance(30) ? symbols.drop(index) : List.of(symbol),
            side.variables());
    List<Clause> clauses =
        List.fill(orthogonal ? 0 : dice.pick(List.of(0, 0, 0, 1, 1, 2)), terms::clause);
    Rule rule = Rule.of(side.rule().left(), terms.term(symbol.result(), dice.between(1, 3)));
    return clauses.foldLeft(side.rule().qualifications().foldLeft(rule, Rule::with), Rule::with);
  }

  private void addIfOrthogonal(Rule rule) {
    List<Term> involved = Terms.subterms(rule.left()).map(Terms::head);
    List<Rule> rivals =
        rules
            .appendAll(Definitions.PREDEFINED.values())
            .filter(other -> involved.contains(Terms.head(other.left())));
    if (new Definitions(rivals.append(rule), Set.of(Symbol.of("z"), Symbol.of("nil")))
        .meetsRestrictions()) {
      rules = rules.append(rule);
    }
  }

  private Specimen withQueries() {
    var terms = new RightSides(dice, style, symbols, List.empty(), List.empty());
    return new Specimen(
        rules,
        List.fill(QUERIES, () -> terms.call(dice.pick(symbols.takeRight(3)), dice.between(0, 3))),
        SMALL_BUDGET);
  }

  /** {@code walk(s(N), A) = C[walk(N, a)]}, or the same over a list, with random C and a. */
  private Specimen withRecursion(int length) {
    boolean peano = dice.chance(50);
    Domain domain = dice.pick(Vocabulary.DOMAINS.remove(Domain.ATOM));
    List<Bound> variables = List.of(new Bound(Variable.of("A"), domain, false));
    if (!peano) {
      variables = variables.prepend(new Bound(Variable.of("X"), Domain.INT, false));
    }
    if (length < 1_000) {
      variables =
          variables.prepend(new Bound(Variable.of("N"), peano ? Domain.NAT : Domain.TREE, false));
    }
    var terms = new RightSides(dice, style, symbols, List.empty(), variables);
    Symbol walk = Symbol.of("walk");
    Term next = terms.term(domain, 2);
    // A long input takes four steps for each element at least, and so more than a slice of fuel.
    for (int i = 0; length >= 1_000 && i < 3; i++) {
      next = Symbol.of("first").apply(next, Variable.of("N"));
    }
    Term rest = walk.apply(Variable.of("N"), next);
    Term right =
        switch (dice.between(0, 4)) {
          case 0 -> rest;
          case 1 -> Symbol.of("if").apply(terms.term(Domain.BOOL, 2), rest, Variable.of("A"));
          case 2 -> Symbol.of("cons").apply(terms.term(Domain.INT, 2), rest);
          case 3 -> Symbol.of("add").apply(rest, terms.term(Domain.INT, 2));
          default -> {
            Operator context =
                dice.pick(
                    symbols
                        .appendAll(Vocabulary.LIBRARY)
                        .filter(o -> o.arguments().contains(domain)));
            yield context.apply(
                context
                    .arguments()
                    .map(t -> terms.term(t, 1))
                    .update(context.arguments().indexOf(domain), rest));
          }
        };
    Term input =
        Symbol.of(peano ? "peano" : "range")
            .apply(Numeral.of(dice.between(length, length + length / 4)));
    Term start = new RightSides(dice, style, symbols, List.empty(), List.empty()).term(domain, 0);
    return new Specimen(
        rules
            .append(Rule.of(Terms.term(peano ? "walk(z, A)" : "walk(nil, A)"), Variable.of("A")))
            .append(Rule.of(Terms.term(peano ? "walk(s(N), A)" : "walk(cons(X, N), A)"), right)),
        List.of(walk.apply(input, start)),
        250_000 + 40L * length);
  }
}
