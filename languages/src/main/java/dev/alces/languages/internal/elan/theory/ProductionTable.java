package dev.alces.languages.internal.elan.theory;

import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The productions of one sort, by what they start with. Each section may grow at any time. */
final class ProductionTable {
  /** In order of preference. */
  enum Section {
    DECLARED,
    GROUPING,
    APPLICATIONS,
    COMBINATORS,
    LABELS,
    CONGRUENCES,
    FALLBACKS
  }

  private static final int SECTIONS = Section.values().length;

  /** Productions in the order of their sections. */
  private static final class Row {
    final List<Production> productions = new ArrayList<>(2);
    final int[] ends = new int[SECTIONS];

    @SuppressWarnings("EnumOrdinal") // The order of the sections is their meaning.
    void put(Section section, @Nullable Production old, Production production) {
      if (old != null) {
        productions.set(productions.lastIndexOf(old), production);
        return;
      }
      productions.add(ends[section.ordinal()], production);
      for (int i = section.ordinal(); i < SECTIONS; i++) {
        ends[i]++;
      }
    }

    void addTo(List<Production> into) {
      for (int i = 0; i < productions.size(); i++) {
        into.add(productions.get(i));
      }
    }
  }

  private final Row open = new Row();
  private final Row closed = new Row();
  private final Row literals = new Row();
  private final Map<String, Row> byFirstWord = new HashMap<>();
  private final Map<String, Production> byIdentity = new HashMap<>();

  void add(Section section, Production production) {
    put(section, null, production);
  }

  /** Adds a production, in the place of the one that had this identity and so the same syntax. */
  void add(Section section, String identity, Production production) {
    put(section, byIdentity.put(identity, production), production);
  }

  boolean has(String identity) {
    return byIdentity.containsKey(identity);
  }

  List<Production> open() {
    return open.productions;
  }

  void starting(@Nullable Token next, List<Production> into) {
    Row row = next == null ? closed : byFirstWord.get(next.text());
    if (row != null) {
      row.addTo(into);
    }
    if (next != null) {
      literals.addTo(into);
    }
  }

  private void put(Section section, @Nullable Production old, Production production) {
    if (production.elements.isEmpty() || production.firstSort() != null) {
      open.put(section, old, production);
      return;
    }
    String word = production.elements.get(0).word;
    Row row = word == null ? literals : byFirstWord.get(word);
    if (row == null) {
      row = new Row();
      byFirstWord.put(word, row);
    }
    row.put(section, old, production);
    closed.put(section, old, production);
  }
}
