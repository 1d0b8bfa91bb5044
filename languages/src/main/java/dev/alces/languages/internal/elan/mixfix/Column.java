package dev.alces.languages.internal.elan.mixfix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is expected at one position of the text. */
final class Column {
  final int index;

  /** The items that want an operand which starts here. */
  final List<Item> waiting = new ArrayList<>(2);

  /** The productions that start here with an operand. */
  final List<Production> predicted = new ArrayList<>(0);

  /** For some productions, all that can follow a term of theirs that starts here. */
  @Nullable Map<Production, Set<Element>> followers;

  Column(int index) {
    this.index = index;
  }
}
