package dev.alces.languages.internal.elan.mixfix;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Sort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What may start where some operands are due, whatever the next token is. That depends on the
 * grammar alone, so it is worked out once, and shared by all the positions and texts that await the
 * same. It is safe to share between threads.
 */
public final class Prediction {
  /** The predictions that are kept for a grammar list so many productions and sorts in all. */
  private static final long MOST_KEPT = 1_000_000;

  private static final Production[] NONE = {};

  /** The sorts of the terms that may start. Like the next two, it extends its parent's list. */
  final List<Sort> sorts;

  /** The productions that may start with an operand. */
  final List<Production> leading;

  /** The productions without elements that may stand here. */
  final List<Production> empty;

  private final Grammar grammar;
  private final AtomicLong kept;
  private final Map<Sort, Production[]> byFirstSort = new HashMap<>();
  private final Map<List<Object>, Prediction> extensions = new ConcurrentHashMap<>();

  /** Predicts nothing. */
  public Prediction(Grammar grammar) {
    this.grammar = grammar;
    this.kept = new AtomicLong();
    this.sorts = List.of();
    this.leading = List.of();
    this.empty = List.of();
  }

  private Prediction(Prediction parent, List<Item> waiting) {
    this.grammar = parent.grammar;
    this.kept = parent.kept;
    this.sorts = new ArrayList<>(parent.sorts);
    this.leading = new ArrayList<>(parent.leading);
    this.empty = new ArrayList<>(parent.empty);
    var unpredicted = new HashMap<Sort, List<Production>>();
    var predicted = new HashSet<>(leading);
    for (Sort sort : sorts) {
      var rest = new ArrayList<Production>();
      for (Production production : grammar.open(sort)) {
        if (production.firstSort() != null && !predicted.contains(production)) {
          rest.add(production);
        }
      }
      unpredicted.put(sort, rest);
    }
    for (Item item : waiting) {
      await(item.production, item.dot, unpredicted);
    }
    for (int i = parent.leading.size(); i < leading.size(); i++) {
      await(leading.get(i), 0, unpredicted);
    }
    var groups = new Groups<Sort, Production>();
    for (Production production : leading) {
      groups.add(requireNonNull(production.firstSort()), production);
    }
    for (Sort sort : sorts) {
      byFirstSort.put(sort, groups.get(sort).toArray(NONE));
    }
  }

  /** This prediction, and all that the next operands of these items may start with. */
  Prediction with(List<Item> waiting) {
    List<Object> key = keyOf(waiting);
    Prediction extension = extensions.get(key);
    if (extension == null) {
      extension = new Prediction(this, waiting);
      if (kept.addAndGet(extension.size() + key.size()) <= MOST_KEPT) {
        extensions.putIfAbsent(key, extension);
      }
    }
    return extension;
  }

  /** Those of {@link #leading} whose first operand has this sort. */
  Production[] takingFirst(Sort sort) {
    return byFirstSort.getOrDefault(sort, NONE);
  }

  private int size() {
    return sorts.size() + leading.size();
  }

  /** Only the last hole of a chain admits less than its whole sort. */
  private static List<Object> keyOf(List<Item> waiting) {
    Collection<Object> key = waiting.size() > 2 ? new LinkedHashSet<>() : new ArrayList<>(2);
    for (int i = 0; i < waiting.size(); i++) {
      Item item = waiting.get(i);
      boolean choosy =
          item.production.chainsRight && item.dot == item.production.elements.size() - 1;
      key.add(choosy ? item.production : requireNonNull(item.next().sort));
    }
    return key instanceof List<Object> list ? list : new ArrayList<>(key);
  }

  private void await(Production production, int hole, Map<Sort, List<Production>> unpredicted) {
    Sort sort = requireNonNull(production.elements.get(hole).sort);
    List<Production> candidates = unpredicted.get(sort);
    if (candidates == null) {
      candidates = grammar.open(sort);
      sorts.add(sort);
    } else if (candidates.isEmpty()) {
      return;
    }
    var rest = new ArrayList<Production>();
    for (Production candidate : candidates) {
      if (candidate.elements.isEmpty()) {
        empty.add(candidate);
      } else {
        (production.admits(hole, candidate) ? leading : rest).add(candidate);
      }
    }
    unpredicted.put(sort, rest);
  }
}
