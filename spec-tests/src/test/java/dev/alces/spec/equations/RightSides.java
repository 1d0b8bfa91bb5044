package dev.alces.spec.equations;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.spec.equations.LeftSides.Bound;
import dev.alces.spec.equations.Vocabulary.Domain;
import dev.alces.spec.equations.Vocabulary.Operator;
import io.vavr.collection.List;

/** Generates the terms of one rule or query: mostly of the right domain, and mostly terminating. */
final class RightSides {
  /**
   * What the terms of one program may hold.
   *
   * @param divergence the chance in percent of a subterm without a normal form
   * @param mistakes the chance in percent of a subterm of the wrong domain, which gets stuck
   * @param partial the chance in percent of a call of a symbol that is often stuck
   */
  record Style(int divergence, int mistakes, int partial, boolean builtins, boolean effects) {}

  private final Dice dice;
  private final Style style;
  private final List<Operator> callable;
  private final List<Operator> recursive;
  private List<Bound> variables;
  private List<Bound> built = List.empty();

  /** The recursive symbols are called only on a part of the rule's first argument. */
  RightSides(
      Dice dice,
      Style style,
      List<Operator> callable,
      List<Operator> recursive,
      List<Bound> variables) {
    this.dice = dice;
    this.style = style;
    this.callable = callable;
    this.recursive = recursive;
    this.variables = variables;
  }

  Term term(Domain domain, int depth) {
    if (dice.chance(style.mistakes())) {
      return leaf(dice.pick(Vocabulary.DOMAINS));
    }
    if (dice.chance(style.divergence())) {
      return endless(domain, depth);
    }
    for (Operator partial : Vocabulary.PARTIAL) {
      if (partial.result() == domain && dice.chance(style.partial())) {
        return partial.apply(partial.arguments().map(argument -> value(argument, 1)));
      }
    }
    List<Bound> repeatable = built.filter(earlier -> earlier.domain() == domain);
    if (!repeatable.isEmpty() && dice.chance(12)) {
      return dice.pick(repeatable).term();
    }
    if (depth <= 0 || dice.chance(15)) {
      return leaf(domain);
    }
    Term term = compound(domain, depth - 1);
    built = built.prepend(new Bound(term, domain, false));
    return term;
  }

  Term call(Operator operator, int depth) {
    return operator.apply(operator.arguments().map(domain -> term(domain, depth)));
  }

  /** A clause. The variables of a {@code where} are bound in all later terms. */
  Clause clause() {
    Domain domain = dice.pick(Vocabulary.DOMAINS);
    return switch (dice.between(0, 4)) {
      case 0 ->
          new Clause.Equal(term(Domain.BOOL, 2), dice.chance(70) ? Symbol.TRUE : Symbol.FALSE);
      case 1 -> new Clause.Equal(term(domain, 2), term(domain, 1));
      case 2 -> new Clause.Unequal(term(domain, 2), term(domain, 1));
      default -> {
        Term value = term(domain, 2);
        yield new Clause.Where(pattern(domain, 2), value);
      }
    };
  }

  private Term pattern(Domain domain, int depth) {
    if (depth > 0 && dice.chance(20 * depth)) {
      Operator constructor = dice.pick(Vocabulary.constructors(domain));
      return constructor.apply(constructor.arguments().map(part -> pattern(part, depth - 1)));
    }
    if (dice.chance(15)) {
      return leaf(domain);
    }
    Term fresh = Variable.of("W" + variables.size());
    variables = variables.prepend(new Bound(fresh, domain, false));
    return fresh;
  }

  private Term compound(Domain domain, int depth) {
    for (Operator callee : recursive) {
      List<Bound> parts =
          variables.filter(v -> v.smaller() && callee.arguments().startsWith(List.of(v.domain())));
      if (callee.result() == domain && !parts.isEmpty() && dice.chance(35)) {
        return callee.apply(
            callee.arguments().tail().map(t -> term(t, depth)).prepend(dice.pick(parts).term()));
      }
    }
    if (style.effects() && dice.chance(20)) {
      Term effect =
          dice.chance(30)
              ? Symbol.of("tick")
              : apply("emit", term(dice.pick(Vocabulary.DOMAINS), depth));
      return domain == Domain.INT ? effect : apply("first", term(domain, depth), effect);
    }
    if (style.builtins() && domain == Domain.INT && dice.chance(20)) {
      return apply("probe", term(dice.pick(Vocabulary.DOMAINS), depth));
    }
    if (dice.chance(20)) {
      return dice.chance(75)
          ? apply("if", term(Domain.BOOL, depth), term(domain, depth), term(domain, depth))
          : apply("case", term(domain, depth), term(Domain.NAT, depth), term(domain, depth));
    }
    List<Operator> fitting =
        (dice.chance(45) ? callable : List.<Operator>empty()).filter(o -> o.result() == domain);
    if (fitting.isEmpty()) {
      fitting =
          Vocabulary.LIBRARY
              .appendAll(Vocabulary.CONSTRUCTORS.filter(c -> !c.arguments().isEmpty()))
              .filter(o -> o.result() == domain);
    }
    return fitting.isEmpty() ? leaf(domain) : call(dice.pick(fitting), depth);
  }

  /** An infinite structure, or a divergent term in a place where it may well be unneeded. */
  private Term endless(Domain domain, int depth) {
    if (domain == Domain.TREE && dice.chance(60)) {
      return dice.chance(50) ? Symbol.of("ones") : apply("from", leaf(Domain.INT));
    }
    if (domain == Domain.NAT && dice.chance(30)) {
      return Symbol.of("omega");
    }
    Term shape = dice.pick(Vocabulary.DIVERGENT);
    Term divergent =
        Terms.over(
            shape, Terms.arguments(shape).map(a -> a instanceof Variable ? leaf(Domain.INT) : a));
    return switch (dice.between(0, 5)) {
      case 0 -> divergent;
      case 1 -> apply("if", term(Domain.BOOL, depth - 1), term(domain, depth - 1), divergent);
      case 2 ->
          apply("case", term(domain, depth - 1), apply("pred", Terms.term("s(z)")), divergent);
      case 3 ->
          apply("if", apply("or", Symbol.TRUE, divergent), term(domain, depth - 1), divergent);
      default -> apply("first", term(domain, depth - 1), divergent);
    };
  }

  private Term leaf(Domain domain) {
    List<Bound> fitting = variables.filter(variable -> variable.domain() == domain);
    return !fitting.isEmpty() && dice.chance(80) ? dice.pick(fitting).term() : value(domain, 3);
  }

  private Term value(Domain domain, int depth) {
    if (domain == Domain.INT && dice.chance(40)) {
      return dice.chance(50) ? dice.pick(Vocabulary.EDGES) : Numeral.of(dice.between(-3, 40));
    }
    boolean grows = depth > 0 && dice.chance(25 * depth);
    List<Operator> all = Vocabulary.constructors(domain);
    Operator constructor = dice.pick(all.filter(c -> c.arguments().isEmpty() != grows).orElse(all));
    return constructor.apply(constructor.arguments().map(part -> value(part, depth - 1)));
  }

  private static Term apply(String name, Term... arguments) {
    return Symbol.of(name).apply(arguments);
  }
}
