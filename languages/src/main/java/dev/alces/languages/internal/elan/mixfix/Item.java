package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A production of which so many elements have been read, with every way of reading them. */
final class Item {
  /** One way to read an item. */
  static final class Link {
    /** The item with one element less; null if that has none. */
    final @Nullable Item before;

    /** What fills the last element; null if that is a token. */
    final @Nullable Item operand;

    final @Nullable Link other;

    Link(@Nullable Item before, @Nullable Item operand, @Nullable Link other) {
      this.before = before;
      this.operand = operand;
      this.other = other;
    }
  }

  final Production production;
  final int dot;
  final Column origin;
  final int end;
  @Nullable Link links;

  /** While its set is closed: the item with the same origin that was advanced before it. */
  @Nullable Item sibling;

  /** The rest is filled in once the whole text is known to parse; until then the cost is -1. */
  int cost = -1;

  int coercions;
  @Nullable Link chosen;

  /** A reading that nothing in the program rules out. */
  @Nullable Link rival;

  @Nullable Term term;

  Item(Production production, int dot, Column origin, int end) {
    this.production = production;
    this.dot = dot;
    this.origin = origin;
    this.end = end;
  }

  boolean isComplete() {
    return dot == production.elements.size();
  }

  Element next() {
    return production.elements.get(dot);
  }

  /** The operands of the chosen reading; or of the rival's, at one item on the way back. */
  List<Item> operands(@Nullable Item dissenter) {
    var operands = new ArrayList<Item>(2);
    Link link = this == dissenter ? rival : chosen;
    while (link != null) {
      if (link.operand != null) {
        operands.add(link.operand);
      }
      Item before = link.before;
      link = before == null ? null : before == dissenter ? before.rival : before.chosen;
    }
    Collections.reverse(operands);
    return operands;
  }
}
