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
  final List<Item> waiting = new ArrayList<>(1);

  Prediction prediction;

  /** While a set is closed: the last of its advanced items that start here. */
  @Nullable Item advanced;

  /** For some productions, all that can follow a term of theirs that starts here. */
  @Nullable Map<Production, Set<Element>> followers;

  Column(int index, Prediction prediction) {
    this.index = index;
    this.prediction = prediction;
  }
}
