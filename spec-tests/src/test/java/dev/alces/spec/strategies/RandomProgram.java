package dev.alces.spec.strategies;

import static dev.alces.spec.strategies.Lists.LIST;
import static dev.alces.spec.strategies.Lists.NAT;
import static dev.alces.spec.strategies.Lists.PAIR;
import static dev.alces.spec.strategies.NaiveTerms.arguments;
import static dev.alces.spec.strategies.NaiveTerms.rebuild;
import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Traversals.anywhere;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import dev.alces.testing.LawKit;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import net.jqwik.api.Arbitrary;

/** Labelled rules and defined strategies over {@link Lists}, which follow from a seed. */
final class RandomProgram {
  private static final List<Rule> EQUATIONS =
      List.of(
              "plus(z, Y) -> Y",
              "plus(s(X), Y) -> s(plus(X, Y))",
              "size(nil) -> z",
              "size(cons(X, Xs)) -> s(size(Xs))")
          .map(Fixtures::rule);

  private final Random random;
  private final boolean sorted;
  private final Signature signature;
  private final LawKit small;
  private final Program.Builder builder;
  private LawKit earlier;

  /** The variables that the rule being made has bound so far. */
  private List<Variable> bound = List.empty();

  private RandomProgram(long seed, boolean sorted) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.sorted = sorted;
    this.signature = sorted ? Lists.sorted() : Lists.unsorted();
    this.small = LawKit.of(signature).withMaxSize(4);
    this.builder = Program.builder().signature(signature);
    this.earlier = small;
  }

  static Program of(long seed, boolean sorted, boolean equations) {
    var maker = new RandomProgram(seed, sorted);
    maker.builder.rules(equations ? EQUATIONS : List.empty());
    maker.addRules();
    return maker.builder.build().getOrElseThrow(faults -> new AssertionError(faults.mkString()));
  }

  private void addRules() {
    label("few", NAT, 3, 0);
    label("list", LIST, 2, 0);
    label("many", NAT, 14, 1);
    builder.rule(Lists.mapRule());
    definitions();
    earlier = LawKit.of(builder.build().get()).withMaxSize(4);
    label("search", NAT, 5, 2);
    label("both", NAT, 2, 2);
    label("both", LIST, 2, 2);
    Variable self = variable("N", NAT);
    for (int i = 0; i < 2; i++) {
      builder.rule(Strategies.label("defined").definedAs(self, strategy(NAT).on(self)));
    }
  }

  /** Parameters of each kind, recursion, capture, and the second level of the tower. */
  private void definitions() {
    Variable x = variable("X", NAT);
    Variable y = variable("Y", NAT);
    Strategy s = Strategy.of(variable("S", Sort.strategy(NAT)));
    Strategy spine = Strategies.label("spine", s);
    builder
        .rule(Strategies.label("twice", s).definedAs(x, s.on(s.on(x))))
        .rule(spine.definedAs(x, dk(s, congruence(Lists.S, spine)).on(x)))
        .rule(Rule.of(x, PAIR.apply(x, y)).labelled("with", y))
        .rule(
            Strategies.label("put", y)
                .definedAs(x, anywhere(Strategies.rule(Lists.S.apply(x), PAIR.apply(y, x))).on(x)))
        .rule(
            Strategies.withStrategyParameters(
                Rule.of(PAIR.apply(x, y), PAIR.apply(y, x)).labelled("swap"), x, y));
  }

  /** At level 1 a rule may have conditions, and at level 2 it may apply strategies. */
  private void label(String name, Sort sort, int rules, int level) {
    for (int i = 0; i < rules; i++) {
      bound = List.empty();
      Term left = pattern(term(sort), level == 0 ? 0 : 8);
      List<Clause> clauses =
          List.range(0, level == 0 ? 0 : random.nextInt(level + 1)).map(k -> clause(level));
      builder.rule(
          Rule.of(left, expression(term(sort), level)).withClauses(clauses).labelled(name));
    }
  }

  private Clause clause(int level) {
    Sort sort = random.nextInt(4) == 0 ? LIST : NAT;
    Term value = expression(term(sort), level);
    return switch (random.nextInt(level == 1 ? 3 : 6)) {
      case 0 -> new Clause.Equal(value, expression(term(sort), level));
      case 1 -> new Clause.Unequal(value, expression(term(sort), level));
      case 2 -> new Clause.Where(pattern(term(sort), 60), value);
      case 3 -> {
        Term other = strategy(sort).on(expression(term(sort), 0));
        Variable chosen = fresh(sort);
        yield new Clause.Choose(
            List.of(value, other).map(term -> List.of(new Clause.Where(chosen, term))));
      }
      default -> new Clause.Where(pattern(term(sort), 80), strategy(sort).on(value));
    };
  }

  /** The term with variables in place of some subterms; the root with this chance in 100. */
  private Term pattern(Term term, int chance) {
    if (random.nextInt(100) >= chance) {
      return rebuild(term, arguments(term).map(part -> pattern(part, 65)));
    }
    Option<Term> repeated = random.nextInt(5) == 0 ? boundLike(term) : Option.none();
    return repeated.getOrElse(() -> fresh(sortOf(term)));
  }

  private Term expression(Term term, int level) {
    Term built =
        (random.nextBoolean() ? boundLike(term) : Option.<Term>none())
            .getOrElse(() -> rebuild(term, arguments(term).map(part -> expression(part, level))));
    return level == 2 && random.nextInt(7) == 0 ? strategy(sortOf(term)).on(built) : built;
  }

  private Option<Term> boundLike(Term term) {
    List<Variable> fitting = bound.filter(v -> v.sort().equals(signature.sortOf(term)));
    return Option.when(!fitting.isEmpty(), () -> fitting.get(random.nextInt(fitting.size())));
  }

  private Variable fresh(Sort sort) {
    bound = bound.prepend(variable("V" + bound.size(), sort));
    return bound.head();
  }

  private Variable variable(String name, Sort sort) {
    return sorted ? Variable.of(name, sort) : Variable.of(name);
  }

  private Sort sortOf(Term term) {
    return signature.sortOf(term).getOrElse(NAT);
  }

  private Term term(Sort sort) {
    return sample(sorted ? small.terms(sort) : small.terms());
  }

  private Strategy strategy(Sort sort) {
    return sample(sorted ? earlier.strategies(sort) : earlier.strategies());
  }

  private <T> T sample(Arbitrary<T> arbitrary) {
    return arbitrary.generator(1).next(random).value();
  }
}
