package dev.alces.languages.internal.elan.mixfix;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out one position of Earley's algorithm: predicts, completes, and finds what can scan. */
final class EarleySet {
  /** An item, but for its end. */
  private static final class Key {
    final Production production;
    final int dot;
    final Column origin;

    Key(Production production, int dot, Column origin) {
      this.production = production;
      this.dot = dot;
      this.origin = origin;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && production == key.production
          && dot == key.dot
          && origin == key.origin;
    }

    @Override
    public int hashCode() {
      return (production.hashCode() + dot) * 31 + origin.index;
    }
  }

  /** Keeping a reading weighs as much as so many attempts at one. */
  private static final int LINK_WORK = 25;

  final Column column;

  /** The items whose next element takes the token. */
  final List<Item> scanning = new ArrayList<>(4);

  /** A measure of the time and the memory that were spent here. */
  long work;

  private final Grammar grammar;
  private final @Nullable Token token;
  private final @Nullable Lookahead lookahead;
  private final List<Item> agenda;
  private final List<Production> fresh = new ArrayList<>();
  private final List<Item> empty = new ArrayList<>(0);
  private final Map<Key, Item> advanced = new HashMap<>();
  private final Map<Sort, List<Production>> unpredicted = new HashMap<>();

  /**
   * Closes a set.
   *
   * @param token the next token; null to find all that could come next
   * @param scanned the items that took the last token
   * @param goals the productions to start here
   */
  EarleySet(
      Grammar grammar,
      int index,
      @Nullable Token token,
      List<Item> scanned,
      List<Production> goals) {
    this.grammar = grammar;
    this.column = new Column(index);
    this.token = token;
    this.lookahead = token == null ? null : new Lookahead(token);
    this.agenda = new ArrayList<>(scanned);
    fresh.addAll(goals);
    int items = 0;
    int productions = 0;
    while (items < agenda.size() || productions < fresh.size()) {
      if (items < agenda.size()) {
        process(agenda.get(items++));
      } else {
        start(fresh.get(productions++));
      }
    }
  }

  private void process(Item item) {
    if (item.isComplete()) {
      complete(item);
    } else if (item.next().sort != null) {
      column.waiting.add(item);
      await(item.production, item.dot, item);
    } else if (takes(item.next())) {
      scanning.add(item);
    }
  }

  private void start(Production production) {
    if (production.firstSort() != null) {
      column.predicted.add(production);
      await(production, 0, null);
    } else if (production.elements.isEmpty() || takes(production.elements.get(0))) {
      agenda.add(new Item(production, 0, column, column.index));
    }
  }

  private boolean takes(Element element) {
    return token == null || element.matches(token);
  }

  private void await(Production production, int hole, @Nullable Item item) {
    Sort sort = requireNonNull(production.elements.get(hole).sort);
    List<Production> candidates = unpredicted.get(sort);
    if (candidates == null) {
      candidates = new ArrayList<>();
      grammar.predict(sort, token, candidates);
      unpredicted.put(sort, candidates);
    }
    int kept = 0;
    for (int i = 0; i < candidates.size(); i++) {
      Production candidate = candidates.get(i);
      if (production.admits(hole, candidate)) {
        fresh.add(candidate);
      } else {
        candidates.set(kept++, candidate);
      }
    }
    while (candidates.size() > kept) {
      candidates.remove(candidates.size() - 1);
    }
    for (int i = 0; i < empty.size(); i++) {
      advance(production, hole, item, item == null ? column : item.origin, empty.get(i));
    }
  }

  private void complete(Item operand) {
    Column origin = operand.origin;
    if (origin == column) {
      empty.add(operand);
    } else if (lookahead != null && lookahead.rulesOut(operand)) {
      return;
    }
    for (int i = 0; i < origin.waiting.size(); i++) {
      Item item = origin.waiting.get(i);
      advance(item.production, item.dot, item, item.origin, operand);
    }
    for (int i = 0; i < origin.predicted.size(); i++) {
      advance(origin.predicted.get(i), 0, null, origin, operand);
    }
  }

  private void advance(
      Production production, int hole, @Nullable Item before, Column origin, Item operand) {
    work++;
    if (!Lookahead.fits(production, hole, operand.production)) {
      return;
    }
    if (hole + 1 < production.elements.size()) {
      Element next = production.elements.get(hole + 1);
      if (next.sort == null && !takes(next)) {
        return;
      }
    }
    var key = new Key(production, hole + 1, origin);
    Item item = advanced.get(key);
    if (item == null) {
      item = new Item(production, hole + 1, origin, column.index);
      advanced.put(key, item);
      agenda.add(item);
    } else if (contains(operand, item) || contains(before, item)) {
      return;
    }
    item.links = new Item.Link(before, operand, item.links);
    work += LINK_WORK;
  }

  /** Whether an item is part of a reading of another. Coercions and empty terms allow cycles. */
  private static boolean contains(@Nullable Item whole, Item part) {
    if (whole == null || !coincide(whole, part)) {
      return false;
    }
    var parts = new ArrayList<>(List.of(whole));
    for (int i = 0; i < parts.size(); i++) {
      for (Item.Link link = parts.get(i).links; link != null; link = link.other) {
        for (Item next : Arrays.asList(link.before, link.operand)) {
          if (next != null && coincide(next, part) && !parts.contains(next)) {
            parts.add(next);
          }
        }
      }
    }
    return parts.contains(part);
  }

  private static boolean coincide(Item one, Item other) {
    return one.origin == other.origin && one.end == other.end;
  }
}
