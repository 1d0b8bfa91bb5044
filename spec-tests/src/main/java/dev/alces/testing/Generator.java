package dev.alces.testing;

import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature.Operator;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Random terms and strategies of one program. Blind choice seldom makes a redex, so a third of the
 * subterms start as a left side of one of the rules.
 */
final class Generator {
  private record Root(Term head, int arity) {}

  final Alphabet alphabet;
  private final Grammar grammar;
  private final Map<Root, Production> byRoot = new HashMap<>();
  private final List<Term> leftSides;
  private final Map<Category, Vector<Term>> leftSidesByCategory = new ConcurrentHashMap<>();
  private final int maxSize;

  Generator(Program program, Alphabet alphabet, int maxSize) {
    this.alphabet = alphabet;
    this.maxSize = maxSize;
    List<Production> terms =
        alphabet.operators.map(this::operator).appendAll(alphabet.constants.map(this::constant));
    this.grammar = new Grammar(terms.appendAll(StrategyProductions.of(program, alphabet)));
    this.leftSides = program.rules().map(Rule::left).filter(this::canBeBuilt).distinct();
  }

  private Production operator(Operator operator) {
    var production =
        new Production(
            Category.term(operator.rank().map(rank -> rank.result())),
            Alphabet.argumentSorts(operator).map(Category::term),
            1,
            parts -> parts.isEmpty() ? operator.symbol() : operator.symbol().apply(parts));
    byRoot.put(new Root(operator.symbol(), operator.arity()), production);
    return production;
  }

  private Production constant(Term constant) {
    var production = Production.leaf(Category.term(alphabet.sort(constant)), 0.5, constant);
    byRoot.putIfAbsent(new Root(constant, 0), production);
    return production;
  }

  private Option<Production> productionOf(Term pattern) {
    return Option.of(
        byRoot.get(new Root(Alphabet.head(pattern), Alphabet.arguments(pattern).size())));
  }

  private boolean canBeBuilt(Term pattern) {
    List<Term> parts = Alphabet.subterms(pattern);
    return !(pattern instanceof Variable)
        && parts.size() <= maxSize
        && parts
            .filter(part -> !(part instanceof Variable))
            .map(this::productionOf)
            .forAll(found -> found.exists(production -> production.parts().forAll(this::has)));
  }

  boolean has(Category category) {
    return !grammar.simplest(category).isEmpty();
  }

  Arbitrary<Term> arbitrary(Category category) {
    return Arbitraries.fromGenerator(
        random ->
            new Shrinking(
                grammar, category, random(category, 1 + random.nextInt(maxSize), random)));
  }

  private Derivation random(Category category, int size, Random random) {
    Vector<Term> patterns =
        leftSidesByCategory.computeIfAbsent(
            category,
            wanted ->
                leftSides.filter(l -> wanted.admits(productionOf(l).get().result())).toVector());
    if (!patterns.isEmpty() && random.nextInt(3) == 0) {
      Term pattern = patterns.get(random.nextInt(patterns.size()));
      List<Term> parts = Alphabet.subterms(pattern);
      int holes = parts.count(Variable.class::isInstance);
      if (parts.size() <= size) {
        int each = 1 + (size - parts.size()) / Math.max(1, holes);
        Derivation redex = instance(pattern, category, each, new HashMap<>(), random);
        if (redex.size <= size && redex.fits(category)) {
          return redex;
        }
      }
    }
    return grammar.random(category, size, random, (part, share) -> random(part, share, random));
  }

  private Derivation instance(
      Term pattern, Category place, int size, Map<Term, Derivation> values, Random random) {
    if (pattern instanceof Variable) {
      return values.computeIfAbsent(pattern, variable -> random(place, size, random));
    }
    Production production = productionOf(pattern).get();
    return grammar.derive(
        production,
        Alphabet.arguments(pattern)
            .zipWith(production.parts(), (part, at) -> instance(part, at, size, values, random)));
  }
}
