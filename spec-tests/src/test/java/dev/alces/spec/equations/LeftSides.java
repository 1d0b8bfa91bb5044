package dev.alces.spec.equations;

import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.spec.equations.Vocabulary.Domain;
import dev.alces.spec.equations.Vocabulary.Operator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Iterator;

/**
 * Generates the left sides of one symbol as the leaves of a decision tree that tests positions in
 * preorder. Those over constructors alone are orthogonal and left-sequential by construction.
 */
final class LeftSides {
  /** A variable of a rule. One that is smaller lies strictly within the first argument. */
  record Bound(Term term, Domain domain, boolean smaller) {}

  /** A left side with its qualifications, as a rule whose right side is still to be chosen. */
  record Side(Rule rule, List<Bound> variables, boolean nestsDefined) {}

  /** A letter of a left side in preorder. Without an operator it is a variable. */
  private record Letter(Domain domain, Option<Operator> operator, List<Qualification.Form> forms) {
    static Letter of(Operator operator) {
      return new Letter(operator.result(), Option.some(operator), List.empty());
    }

    static Letter variable(Domain domain, Qualification.Form... forms) {
      return new Letter(domain, Option.none(), List.of(forms));
    }

    List<Domain> arguments() {
      return operator.map(Operator::arguments).getOrElse(List.empty());
    }
  }

  private final Dice dice;
  private final List<Operator> nestable;
  private final boolean linear;

  LeftSides(Dice dice, List<Operator> nestable, boolean linear) {
    this.dice = dice;
    this.nestable = nestable;
    this.linear = linear;
  }

  /** Left sides that each make at most so many tests. */
  List<Side> of(Operator symbol, int tests) {
    return grow(List.of(Letter.of(symbol)), symbol.arguments(), tests).map(this::side);
  }

  /** Left sides for each first argument from 0 up to the size. */
  List<Side> table(Operator symbol, int size) {
    return List.range(0, size)
        .map(key -> Letter.of(Operator.of(key.toString(), Domain.INT)))
        .flatMap(
            key ->
                grow(
                    List.of(Letter.of(symbol), key),
                    symbol.arguments().tail(),
                    dice.chance(10) ? 1 : 0))
        .map(this::side);
  }

  private List<List<Letter>> grow(List<Letter> seen, List<Domain> open, int tests) {
    if (open.isEmpty()) {
      return List.of(seen);
    }
    Domain domain = open.head();
    boolean inductive = domain == Domain.NAT || domain == Domain.TREE;
    boolean firstArgument = seen.size() == 1 ? inductive : isDefined(seen.last());
    if (tests <= 0 || !dice.chance(firstArgument ? 90 : 30)) {
      return grow(seen.append(Letter.variable(domain)), open.tail(), tests);
    }
    return branches(domain)
        .flatMap(
            letter ->
                grow(
                    seen.append(letter),
                    open.tail().prependAll(letter.arguments()),
                    isDefined(letter) && !seen.tail().exists(this::isDefined)
                        ? Math.max(1, tests - 1)
                        : tests - 1));
  }

  private List<Letter> branches(Domain domain) {
    List<Letter> letters =
        dice.chance(domain == Domain.INT ? 55 : 15)
            ? qualified(domain)
            : Vocabulary.constructors(domain).filter(any -> dice.chance(93)).map(Letter::of);
    List<Operator> defined = nestable.filter(operator -> operator.result() == domain);
    if (!defined.isEmpty() && dice.chance(60)) {
      letters = letters.append(Letter.of(dice.pick(defined)));
    }
    return letters;
  }

  private static List<Letter> qualified(Domain domain) {
    return switch (domain) {
      case INT -> List.of(in(domain, SymbolClass.INTEGER_NUMERALS));
      case BOOL -> List.of(in(domain, SymbolClass.TRUTH_VALUES));
      case ATOM ->
          List.of(in(domain, SymbolClass.ATOMIC_SYMBOLS), in(domain, SymbolClass.LITERALS));
      case NAT -> List.of(Letter.variable(domain, like("z"), like("s(X0)")));
      case TREE ->
          List.of(
              Letter.variable(domain, like("nil"), like("fork(A, B, C)")),
              Letter.variable(
                  domain,
                  like(
                      "cons(A, B)",
                      Qualification.in(Variable.of("A"), SymbolClass.INTEGER_NUMERALS))));
    };
  }

  private static Letter in(Domain domain, SymbolClass symbols) {
    return Letter.variable(domain, new Qualification.InClass(symbols));
  }

  private static Qualification.Form like(String pattern, Qualification... qualifications) {
    return new Qualification.Like(Terms.term(pattern), List.of(qualifications));
  }

  private boolean isDefined(Letter letter) {
    return letter.operator().exists(nestable::contains);
  }

  private Side side(List<Letter> letters) {
    var variables = new ArrayList<Bound>();
    var qualifications = new ArrayList<Qualification>();
    Term left = read(letters.iterator(), List.empty(), variables, qualifications);
    return new Side(
        List.ofAll(qualifications).foldLeft(Rule.of(left, left), Rule::with),
        List.ofAll(variables),
        letters.tail().exists(this::isDefined));
  }

  private Term read(
      Iterator<Letter> letters,
      List<Integer> path,
      java.util.List<Bound> variables,
      java.util.List<Qualification> qualifications) {
    Letter letter = letters.next();
    for (Operator operator : letter.operator()) {
      return operator.apply(
          List.range(0, operator.arguments().size())
              .map(i -> read(letters, path.append(i), variables, qualifications)));
    }
    List<Bound> alike = List.ofAll(variables).filter(bound -> bound.domain() == letter.domain());
    if (!linear && letter.forms().isEmpty() && !alike.isEmpty() && dice.chance(20)) {
      return dice.pick(alike).term();
    }
    Variable variable = Variable.of("X" + variables.size());
    variables.add(new Bound(variable, letter.domain(), path.size() > 1 && path.head() == 0));
    if (!letter.forms().isEmpty()) {
      qualifications.add(new Qualification(variable, letter.forms()));
    }
    return variable;
  }
}
