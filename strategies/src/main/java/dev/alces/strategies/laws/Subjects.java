package dev.alces.strategies.laws;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Matcher;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The ground terms of a sort, by their number of symbols. They are built from data: a function that
 * the equations would reduce before a strategy sees it is left out.
 */
final class Subjects {
  private record Tuples(List<Sort> sorts, int size) {}

  private final Definitions known;
  private final Signature signature;
  private final Sort root;
  private final int most;
  private final List<Term> numerals;
  private final Map<Sort, List<Signature.Operator>> operators = new LinkedHashMap<>();
  private final Map<Sort, ArrayList<List<Term>>> terms = new HashMap<>();
  private final Map<Tuples, List<List<Term>>> tuples = new HashMap<>();
  private int built;

  /** Symbols without a sort count as of this one. No more than so many of one size are kept. */
  Subjects(Definitions known, Sort root, int most) {
    this.known = known;
    this.signature = known.program.signature();
    this.root = root;
    this.most = most;
    List<Term> written =
        known.program.rules().filter(Rules::isOwn).flatMap(Rules::terms).flatMap(Subterms::of);
    this.numerals = written.filter(Numeral.class::isInstance).distinct();
    List<Signature.Operator> all = signature.operators();
    if (signature.isOpen()) {
      for (Term part : written) {
        if (headOf(part) instanceof Symbol head && signature.operator(head).isEmpty()) {
          all = all.append(new Signature.Operator(head, Shapes.arityOf(part), Option.none()));
        }
      }
    }
    List<Signature.Operator> data = all.distinct().filter(this::isData);
    var pending = new ArrayDeque<Sort>();
    pending.add(root);
    while (!pending.isEmpty()) {
      Sort sort = pending.remove();
      if (!operators.containsKey(sort)) {
        boolean primitive = signature.sortOf(Numeral.of(0)).contains(sort);
        List<Signature.Operator> own =
            data.filter(operator -> !primitive && rankOf(operator).result().equals(sort));
        operators.put(sort, own);
        own.flatMap(operator -> rankOf(operator).arguments()).forEach(pending::add);
      }
    }
  }

  List<Term> ofSize(int size) {
    while (built < size) {
      built++;
      for (Sort sort : operators.keySet()) {
        List<Term> next = build(sort, built);
        terms.computeIfAbsent(sort, key -> new ArrayList<>()).add(next);
      }
    }
    return known(root, size);
  }

  /** The lists with an element of each kind whose sizes add up to a total. */
  static <T> Iterator<List<T>> products(int kinds, int total, Function<Integer, List<T>> bySize) {
    if (kinds == 0) {
      return total == 0 ? Iterator.of(List.empty()) : Iterator.empty();
    }
    return Iterator.rangeClosed(kinds == 1 ? Math.max(total, 1) : 1, total - kinds + 1)
        .flatMap(
            size ->
                bySize
                    .apply(size)
                    .iterator()
                    .flatMap(
                        first ->
                            products(kinds - 1, total - size, bySize)
                                .map(rest -> rest.prepend(first))));
  }

  private List<Term> known(Sort sort, int size) {
    return Objects.requireNonNull(terms.get(sort)).get(size - 1);
  }

  private boolean isData(Signature.Operator operator) {
    return !Reserved.isStrategy(operator.symbol())
        && !known.isFunction(operator.symbol())
        && known.equations(operator.symbol()).forAll(Rules::isOwn);
  }

  private Signature.Rank rankOf(Signature.Operator operator) {
    return operator.rank().getOrElse(new Signature.Rank(List.fill(operator.arity(), root), root));
  }

  private List<Term> build(Sort sort, int size) {
    Matcher matcher = known.program.matcher();
    return operators
        .getOrDefault(sort, List.empty())
        .iterator()
        .flatMap(
            operator ->
                tuples(rankOf(operator).arguments(), size - 1)
                    .map(arguments -> Shapes.build(operator.symbol(), arguments)))
        .concat(members(sort, size).iterator())
        .map(matcher::canonical)
        .distinct()
        .take(most)
        .toList();
  }

  /** A member of a class counts as larger the less simple it is. */
  private List<Term> members(Sort sort, int size) {
    return List.of(SymbolClass.values())
        .filter(signature::includes)
        .filter(symbols -> signature.sortOf(known.member(symbols, 0)).getOrElse(root).equals(sort))
        .filter(symbols -> !signature.isOpen() || symbols == SymbolClass.INTEGER_NUMERALS)
        .filter(symbols -> !signature.isOpen() || !numerals.isEmpty())
        .flatMap(
            symbols -> {
              if (size == 1) {
                return List.of(known.member(symbols, 0), known.member(symbols, 1));
              }
              return symbols == SymbolClass.INTEGER_NUMERALS ? integers(size) : List.empty();
            });
  }

  /** Rules change their minds at the numerals that they mention, so those come early. */
  private List<Term> integers(int size) {
    List<Term> small = List.of(Numeral.of(size), Numeral.of(1L - size));
    return size != 2
        ? small
        : small.appendAll(
            numerals
                .map(numeral -> ((Numeral) numeral).value())
                .filter(value -> value.abs().compareTo(BigInteger.TWO) >= 0)
                .flatMap(n -> List.of(n.subtract(BigInteger.ONE), n, n.add(BigInteger.ONE)))
                .filter(value -> !value.equals(BigInteger.ONE))
                .map(Numeral::of));
  }

  private List<List<Term>> tuples(List<Sort> sorts, int size) {
    if (sorts.isEmpty() || size < sorts.size()) {
      return sorts.isEmpty() && size == 0 ? List.of(List.empty()) : List.empty();
    }
    var key = new Tuples(sorts, size);
    List<List<Term>> found = tuples.get(key);
    if (found == null) {
      var all = new ArrayList<List<Term>>();
      for (int first = 1; first <= size && all.size() < most; first++) {
        List<List<Term>> rests = tuples(sorts.tail(), size - first);
        known(sorts.head(), first)
            .iterator()
            .filter(term -> !rests.isEmpty())
            .flatMap(term -> rests.map(rest -> rest.prepend(term)))
            .take(most - all.size())
            .forEach(all::add);
      }
      found = List.ofAll(all);
      tuples.put(key, found);
    }
    return found;
  }
}
