package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out one position of Earley's algorithm: predicts, completes, and finds what can scan. */
final class EarleySet {

  /** Keeping a reading weighs as much as so many attempts at one. */
  private static final int LINK_WORK = 25;

  final Column column;

  /** The items whose next element takes the token. */
  final List<Item> scanning = new ArrayList<>(4);

  /** A measure of the time and the memory that were spent here. */
  long work;

  private final @Nullable Token token;
  private final @Nullable Lookahead lookahead;
  private final List<Item> agenda;
  private final List<Item> empty = new ArrayList<>(0);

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
    this.column = new Column(index, grammar.noPrediction());
    this.token = token;
    this.lookahead = token == null ? null : new Lookahead(token);
    this.agenda = new ArrayList<>(scanned.size() + 8);
    agenda.addAll(scanned);
    for (int i = 0; i < goals.size(); i++) {
      agenda.add(new Item(goals.get(i), 0, column, index));
    }
    int processed = 0;
    int awaited = 0;
    while (processed < agenda.size()) {
      process(agenda.get(processed++));
      if (processed == agenda.size() && awaited < column.waiting.size()) {
        predict(column.waiting.subList(awaited, column.waiting.size()));
        awaited = column.waiting.size();
      }
    }
    for (int i = 0; i < agenda.size(); i++) {
      agenda.get(i).sibling = null;
      agenda.get(i).origin.advanced = null;
    }
    if (awaited > 0) {
      start(grammar);
    }
  }

  private void process(Item item) {
    if (item.isComplete()) {
      complete(item);
    } else if (item.next().sort != null) {
      column.waiting.add(item);
      for (int i = 0; i < empty.size(); i++) {
        advance(item.production, item.dot, item, item.origin, empty.get(i));
      }
    } else if (takes(item.next())) {
      scanning.add(item);
    }
  }

  private void predict(List<Item> waiting) {
    Prediction before = column.prediction;
    Prediction after = before.with(waiting);
    column.prediction = after;
    work += after.sorts.size();
    for (int i = 0; i < empty.size(); i++) {
      for (int j = before.leading.size(); j < after.leading.size(); j++) {
        advance(after.leading.get(j), 0, null, column, empty.get(i));
      }
    }
    for (int i = before.empty.size(); i < after.empty.size(); i++) {
      agenda.add(new Item(after.empty.get(i), 0, column, column.index));
    }
  }

  /** Begins the productions of the predicted sorts that start with the token. */
  private void start(Grammar grammar) {
    var candidates = new ArrayList<Production>();
    List<Sort> sorts = column.prediction.sorts;
    for (int i = 0; i < sorts.size(); i++) {
      grammar.starting(sorts.get(i), token, candidates);
    }
    for (int i = 0; i < candidates.size(); i++) {
      if (takes(candidates.get(i).elements.get(0))) {
        scanning.add(new Item(candidates.get(i), 0, column, column.index));
        work += LINK_WORK;
      }
    }
  }

  private boolean takes(Element element) {
    return token == null || element.matches(token);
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
    for (Production production : origin.prediction.takingFirst(operand.production.result)) {
      advance(production, 0, null, origin, operand);
    }
  }

  private void advance(
      Production production, int hole, @Nullable Item before, Column origin, Item operand) {
    work++;
    if (hole + 1 < production.elements.size()) {
      Element next = production.elements.get(hole + 1);
      if (next.sort == null && !takes(next)) {
        return;
      }
    }
    if (!production.fits(hole, operand.production)) {
      return;
    }
    Item item = origin.advanced;
    for (; item != null && (item.production != production || item.dot != hole + 1); work++) {
      item = item.sibling;
    }
    if (item == null) {
      item = new Item(production, hole + 1, origin, column.index);
      item.sibling = origin.advanced;
      origin.advanced = item;
      agenda.add(item);
    } else if (contains(operand, item) || contains(before, item)) {
      return;
    }
    item.links = new Item.Link(before, operand, item.links);
    work += LINK_WORK;
  }

  /** Whether an item is part of a reading of another. Coercions and empty terms allow cycles. */
  private boolean contains(@Nullable Item whole, Item part) {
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
        work += parts.size();
      }
    }
    return parts.contains(part);
  }

  private static boolean coincide(Item one, Item other) {
    return one.origin == other.origin && one.end == other.end;
  }
}
