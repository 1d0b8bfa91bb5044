package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells and special variables that one {@code let} has set, with their old values. */
final class Rebinding {
  /**
   * Where the environment has the parts of one binding: the value, for a special variable, and
   * otherwise the array, the value and the indices.
   */
  record Place(@Nullable Global special, int from, int to) {}

  /** The places of one {@code let}. */
  record Places(List<Place> all) {}

  private final List<Cell> cells = new ArrayList<>();
  private final List<Term> values = new ArrayList<>();
  private final List<Term> old = new ArrayList<>();

  /** Reads all the old values, and changes nothing. */
  Rebinding(Places places, Term[] slots) {
    for (Place place : places.all()) {
      Cell cell = place.special();
      values.add(slots[place.from() + (cell == null ? 1 : 0)]);
      if (cell == null) {
        cell =
            Array.cell(
                slots[place.from()], Arrays.copyOfRange(slots, place.from() + 2, place.to()));
      }
      cells.add(cell);
      old.add(cell.get());
    }
  }

  void store() {
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).set(values.get(i));
    }
  }

  void restore() {
    for (int i = 0; i < cells.size(); i++) {
      cells.get(i).set(old.get(i));
    }
  }
}
