package dev.alces.testing;

import static dev.alces.testing.Category.step;
import static dev.alces.testing.Category.strategy;
import static dev.alces.testing.Category.term;

import dev.alces.kernel.Program;
import dev.alces.kernel.Signature.Operator;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.Traversals;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The combinators and traversals at one sort, simplest first. A loop is always over a step. */
final class StrategyProductions {
  private final ArrayList<Production> productions = new ArrayList<>();
  private final Option<Sort> sort;
  private final Category any;
  private final Category step;

  private StrategyProductions(Option<Sort> sort) {
    this.sort = sort;
    this.any = strategy(sort);
    this.step = step(sort);
  }

  static List<Production> of(Program program, Alphabet alphabet) {
    List<Option<Sort>> sorts =
        alphabet.sorts.isEmpty() ? List.of(Option.none()) : alphabet.sorts.map(Option::some);
    return sorts.flatMap(
        sort -> {
          var at = new StrategyProductions(sort);
          at.productions.add(Production.leaf(at.any, 3, Strategies.id().term()));
          at.productions.add(Production.leaf(at.any, 0.5, Strategies.fail().term()));
          LabelProductions.of(program, sort).forEach(at.productions::add);
          at.combinators();
          at.congruences(alphabet.operators);
          sorts.forEach(inner -> at.traversals(inner, 1.0 / sorts.size()));
          return at.productions;
        });
  }

  private void combinators() {
    add(any, 3, Strategies::dk, any, any);
    add(any, 3, Strategies::seq, any, any);
    add(any, 2, Strategies::first, any, any);
    add(step, 1, Strategies::dk, step, step);
    add(step, 0.5, Strategies::seq, step, step);
    add(step, 0.5, Strategies::first, step, step);
    unary(any, 2, Strategies::attempt, any);
    unary(any, 1, Strategies::one, any);
    unary(any, 0.2, Strategies::all, any);
    for (Function<Strategy[], Strategy> selection :
        List.<Function<Strategy[], Strategy>>of(
            Strategies::dc,
            Strategies::dkOne,
            Strategies::dcOne,
            Strategies::firstOne,
            Strategies::selectAll,
            Strategies::selectFirst,
            Strategies::selectOne)) {
      add(any, 0.3, selection, any, any);
      add(any, 0.2, selection, any, any, any);
    }
    add(any, 1, s -> Strategies.ifThenElse(s[0], s[1], s[2]), any, any, any);
    add(any, 0.5, s -> Strategies.returning(s[0].term()), term(sort));
    add(any, 0.2, s -> Strategies.equalTo(s[0].term()), term(sort));
    for (UnaryOperator<Strategy> loop :
        List.<UnaryOperator<Strategy>>of(
            Strategies::repeatStar,
            Strategies::repeatPlus,
            Strategies::iterateStar,
            Strategies::iteratePlus,
            Strategies::repeat,
            Strategies::iterate,
            Strategies::reachable)) {
      unary(any, 0.5, loop, step);
    }
  }

  private void congruences(List<Operator> operators) {
    List<Operator> here = operators.filter(op -> op.rank().map(r -> r.result()).equals(sort));
    for (Operator operator : here) {
      add(
          any,
          (operator.arity() == 0 ? 0.5 : 3) / here.size(),
          parts -> Strategies.congruence(operator.symbol(), parts),
          Alphabet.argumentSorts(operator).map(Category::strategy).toJavaArray(Category[]::new));
    }
  }

  private void traversals(Option<Sort> inner, double share) {
    unary(step, 2 * share, Traversals::anywhere, step(inner));
    unary(step, 0.5 * share, Traversals::child, step(inner));
    for (UnaryOperator<Strategy> walk :
        List.<UnaryOperator<Strategy>>of(
            Traversals::child,
            Traversals::children,
            Traversals::anywhere,
            Traversals::topdown,
            Traversals::bottomup)) {
      unary(any, 0.8 * share, walk, strategy(inner));
    }
    unary(any, 0.8 * share, Traversals::innermost, step(inner));
    unary(any, 0.8 * share, Traversals::outermost, step(inner));
    add(any, 0.4 * share, Traversals::normalize, step(inner), step);
  }

  private void unary(Category result, double weight, UnaryOperator<Strategy> make, Category part) {
    add(result, weight, parts -> make.apply(parts[0]), part);
  }

  private void add(
      Category result, double weight, Function<Strategy[], Strategy> make, Category... parts) {
    Function<List<Term>, Term> build =
        terms -> make.apply(terms.map(Strategy::of).toJavaArray(Strategy[]::new)).term();
    productions.add(new Production(result, List.of(parts), weight, build));
  }
}
