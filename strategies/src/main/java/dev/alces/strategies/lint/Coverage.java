package dev.alces.strategies.lint;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds a call of constructors that no left side matches, by splitting the matrix of patterns
 * column by column (Maranget, <i>Warnings for pattern matching</i>). A condition is trusted to
 * hold.
 *
 * <p>Without sorts, the constructors of a column are those of any column in the program that has
 * them all: where one function tells {@code nil} from {@code cons}, the others should too.
 */
final class Coverage {
  private static final Variable ANY = Variable.of("_");
  private static final int MOST_SPLITS = 20_000;

  /** What is left to match of each row, and the roots chosen so far in preorder, the last first. */
  private record Matrix(List<List<Term>> rows, int width, List<Term> chosen) {}

  private final Definitions known;
  private final Signature signature;
  private final Set<List<Term>> families = new LinkedHashSet<>();
  private final Map<Sort, List<Term>> constructors = new HashMap<>();

  Coverage(Definitions known) {
    this.known = known;
    this.signature = known.program.signature();
    for (Signature.Operator operator : signature.operators().reverse()) {
      Term root = blank(operator.symbol(), operator.arity());
      for (Signature.Rank rank : operator.rank().filter(any -> isConstructor(root))) {
        constructors.merge(rank.result(), List.of(root), (later, one) -> later.prepend(root));
      }
    }
    families.add(List.of(Symbol.TRUE, Symbol.FALSE));
    for (Term head : known.heads()) {
      List<List<Term>> rows = rows(head);
      for (int i = 0; i < rows.head().size(); i++) {
        int column = i;
        List<Term> roots = roots(rows.flatMap(row -> row.drop(column).take(1)));
        if (roots.forAll(root -> headOf(root) instanceof Symbol && isConstructor(root))) {
          families.add(roots);
        }
      }
    }
  }

  /** A symbol that is also data, or that Java helps to define, need not be total. */
  Option<Term> missing(Term head) {
    List<Rule> rules = known.equations(head);
    int arity = Shapes.arityOf(rules.head().left());
    if (!known.isFunction(head)
        || !known.predefined(head).isEmpty()
        || !rules.forAll(
            r -> Rules.isOwn(r) && known.isFree(r.left()) && Shapes.arityOf(r.left()) == arity)) {
      return Option.none();
    }
    var pending = new ArrayDeque<Matrix>();
    pending.push(new Matrix(rows(head), arity, List.of(blank(head, arity))));
    for (int splits = 0; !pending.isEmpty() && splits < MOST_SPLITS; splits++) {
      Matrix matrix = pending.pop();
      if (matrix.rows().isEmpty()) {
        return Option.some(assemble(matrix.chosen().prependAll(List.fill(matrix.width(), ANY))));
      }
      if (!matrix.rows().exists(row -> row.forAll(ANY::equals))) {
        List<Term> roots = roots(matrix.rows().map(List::head));
        // A row that starts with a constructor belongs to one alternative, and the rest to any.
        var byRoot = matrix.rows().groupBy(row -> rootOf(row.head()));
        List<List<Term>> open = byRoot.getOrElse(ANY, List.empty());
        for (Term root : alternatives(roots).reverse()) {
          List<List<Term>> own =
              root.equals(ANY) ? List.empty() : byRoot.getOrElse(root, List.empty());
          pending.push(split(matrix, open.prependAll(own), root));
        }
      }
    }
    return Option.none();
  }

  /** In a row, every variable is {@link #ANY}, or the literal of its class. */
  private List<List<Term>> rows(Term head) {
    return known
        .equations(head)
        .flatMap(Rules::cases)
        .map(
            rule -> {
              Substitution erased = Substitution.empty();
              for (Variable variable : Rules.variables(rule.left())) {
                Term form = Rules.classOf(rule, variable).<Term>map(Literal::of).getOrElse(ANY);
                erased = erased.bind(variable, form).get();
              }
              return argumentsOf(erased.apply(rule.left()));
            });
  }

  private List<Term> roots(List<Term> column) {
    return column
        .filter(pattern -> !pattern.equals(ANY))
        .map(
            pattern ->
                pattern instanceof Literal form && form.value() instanceof SymbolClass symbols
                    ? known.member(symbols, 0)
                    : blank(headOf(pattern), Shapes.arityOf(pattern)))
        .distinct();
  }

  /** The roots that a value may have in a column where the patterns have these. */
  private List<Term> alternatives(List<Term> roots) {
    if (roots.isEmpty()) {
      return List.of(ANY);
    }
    for (SymbolClass symbols : List.of(SymbolClass.INTEGER_NUMERALS, SymbolClass.LITERALS)) {
      if (roots.forAll(root -> known.isIn(symbols, root))) {
        var taken = new HashSet<>(roots.toJavaList());
        return roots.prepend(
            Iterator.from(0)
                .map(i -> known.member(symbols, i))
                .find(t -> !taken.contains(t))
                .get());
      }
    }
    Option<Sort> sort = signature.sortOf(roots.head());
    List<Term> family =
        sort.isEmpty()
            ? List.ofAll(families)
                .find(other -> other.size() > roots.size() && other.containsAll(roots))
                .getOrElse(roots)
            : constructors.getOrDefault(sort.get(), List.empty());
    var present = new HashSet<>(roots.toJavaList());
    return roots.prependAll(family.find(root -> !present.contains(root)));
  }

  private Matrix split(Matrix matrix, List<List<Term>> candidates, Term root) {
    List<Term> blanks = argumentsOf(root);
    List<List<Term>> rows =
        candidates
            .filter(row -> admits(row.head(), root))
            .map(
                row ->
                    row.tail()
                        .prependAll(row.head().equals(ANY) ? blanks : argumentsOf(row.head())));
    return new Matrix(rows, matrix.width() - 1 + blanks.size(), matrix.chosen().prepend(root));
  }

  /** {@link #ANY} for a pattern that admits several roots. */
  private static Term rootOf(Term pattern) {
    return pattern instanceof Literal form && form.value() instanceof SymbolClass
        ? ANY
        : blank(headOf(pattern), Shapes.arityOf(pattern));
  }

  private boolean admits(Term pattern, Term root) {
    return (pattern instanceof Literal form && form.value() instanceof SymbolClass symbols)
        ? known.isIn(symbols, root)
        : pattern.equals(ANY) || Shapes.sameRoot(pattern, root);
  }

  private boolean isConstructor(Term root) {
    return !known.isDefined(headOf(root))
        && !(root instanceof Application && known.isGoal(headOf(root)));
  }

  private static Term blank(Term head, int arity) {
    return Shapes.build(head, List.fill(arity, ANY));
  }

  /** A notation may need the sort of a variable to print it. */
  private List<Term> sorted(Term head, List<Term> arguments) {
    Option<Signature.Rank> rank =
        head instanceof Symbol symbol
            ? signature.operator(symbol).flatMap(Signature.Operator::rank)
            : Option.none();
    return rank.filter(r -> r.arguments().size() == arguments.size())
        .map(
            r ->
                arguments.<Sort, Term>zipWith(
                    r.arguments(),
                    (part, sort) -> part.equals(ANY) ? Variable.of(ANY.name(), sort) : part))
        .getOrElse(arguments);
  }

  private Term assemble(List<Term> lastFirst) {
    List<Term> built = List.empty();
    for (Term root : lastFirst) {
      int arity = Shapes.arityOf(root);
      built =
          built
              .drop(arity)
              .prepend(Shapes.build(headOf(root), sorted(headOf(root), built.take(arity))));
    }
    return built.head();
  }
}
