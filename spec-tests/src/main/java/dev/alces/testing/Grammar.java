package dev.alces.testing;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** Productions, and random derivations by them. One that can never be completed is left out. */
final class Grammar {
  private final IdentityHashMap<Production, Integer> places = new IdentityHashMap<>();

  /** The simplest derivation that starts with each production, simplest first. */
  private final List<Derivation> simplest;

  private final Map<Category, List<Derivation>> byCategory = new ConcurrentHashMap<>();

  Grammar(List<Production> productions) {
    productions.forEachWithIndex(places::put);
    // Knuth's generalisation of Dijkstra's algorithm: settle the smallest that can be completed.
    var settled = new ArrayList<Derivation>();
    var best = new HashMap<Category, Derivation>();
    List<Category> needed = productions.flatMap(Production::parts).distinct();
    for (List<Production> open = productions; ; ) {
      List<Derivation> ready =
          open.filter(production -> production.parts().forAll(best::containsKey))
              .map(production -> derive(production, production.parts().map(best::get)));
      if (ready.isEmpty()) {
        break;
      }
      int least = ready.map(derivation -> derivation.size).min().get();
      var done = new IdentityHashMap<Production, Derivation>();
      for (Derivation derivation : ready.filter(candidate -> candidate.size == least)) {
        settled.add(derivation);
        done.put(derivation.production, derivation);
        needed
            .filter(category -> category.admits(derivation.production.result()))
            .forEach(category -> best.putIfAbsent(category, derivation));
      }
      open = open.filter(production -> !done.containsKey(production));
    }
    this.simplest = List.ofAll(settled);
  }

  Derivation derive(Production production, List<Derivation> parts) {
    return new Derivation(production, places.getOrDefault(production, 0), parts);
  }

  /** The simplest derivation by each production of the category; empty if it has no members. */
  List<Derivation> simplest(Category category) {
    return byCategory.computeIfAbsent(
        category, wanted -> simplest.filter(found -> wanted.admits(found.production.result())));
  }

  /**
   * A derivation of at most this size, or else of the least size that there is.
   *
   * @param part derives each part, given its category and size
   */
  Derivation random(
      Category category, int size, Random random, BiFunction<Category, Integer, Derivation> part) {
    List<Derivation> all = simplest(category);
    List<Derivation> fitting = all.takeWhile(d -> d.size <= Math.max(size, all.head().size));
    List<Derivation> branching = fitting.filter(derivation -> derivation.size > 1);
    Derivation seed =
        pick(branching.isEmpty() || random.nextInt(size + 1) == 0 ? fitting : branching, random);
    int spare = Math.max(0, size - seed.size);
    int[] cuts = random.ints(seed.parts.size(), 0, spare + 1).sorted().toArray();
    var parts = new ArrayList<Derivation>();
    for (int i = 0; i < cuts.length; i++) {
      int share = (i == cuts.length - 1 ? spare : cuts[i]) - (i == 0 ? 0 : cuts[i - 1]);
      parts.add(part.apply(seed.production.parts().get(i), seed.parts.get(i).size + share));
    }
    return seed.withParts(List.ofAll(parts));
  }

  private static Derivation pick(List<Derivation> choices, Random random) {
    double left =
        random.nextDouble() * choices.foldLeft(0.0, (sum, d) -> sum + d.production.weight());
    for (Derivation choice : choices) {
      left -= choice.production.weight();
      if (left < 0) {
        return choice;
      }
    }
    return choices.last();
  }
}
