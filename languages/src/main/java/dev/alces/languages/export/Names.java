package dev.alces.languages.export;

import dev.alces.kernel.Symbol;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives each thing a name of its own that a format can spell. */
final class Names {
  private final UnaryOperator<String> spelling;
  private final Set<String> taken = new HashSet<>();
  private final Map<Object, String> given = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final ArrayList<String> changes = new ArrayList<>();

  Names(UnaryOperator<String> spelling, List<String> reserved) {
    this.spelling = spelling;
    reserved.forEach(taken::add);
  }

  /** Names the symbols. Those that can keep their names come first, so that they do. */
  void declare(Iterable<Symbol> symbols) {
    var split = List.ofAll(symbols).partition(s -> spelling.apply(s.name()).equals(s.name()));
    for (Symbol symbol : split._1().appendAll(split._2())) {
      String name = of(symbol, symbol.name());
      if (!name.equals(symbol.name())) {
        changes.add("renamed: " + symbol.name().replaceAll("\\p{Cntrl}", " ") + " to " + name);
      }
    }
  }

  String of(Object thing, String wish) {
    String name = given.get(thing);
    if (name == null) {
      String plain = spelling.apply(wish);
      name = plain;
      while (!taken.add(name)) {
        name = plain + "-" + (1 + repeats.merge(plain, 1, Integer::sum));
      }
      given.put(thing, name);
    }
    return name;
  }

  /** A comment for each symbol that has lost its name. */
  String comments(String marker) {
    return List.ofAll(changes).map(change -> marker + " " + change + "\n").mkString();
  }
}
