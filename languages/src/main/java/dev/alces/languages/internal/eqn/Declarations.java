package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Variable;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a program before its equations.
 *
 * <pre>
 * head   = ["Notation" name "."] "Symbols" symdes {";" symdes} "." ("For" "all" names ":" | "Equations")
 * symdes = names ":" arity | "include" part {"," part}
 * part   = symclass | inclusion
 * </pre>
 */
final class Declarations {
  private static final int ARITY_DIGITS = 6;

  private final EqnScanner in;
  private final Faults faults;
  private final Map<String, EqnModule.Declared> symbols = new LinkedHashMap<>();
  private final ArrayList<SymbolClass> classes = new ArrayList<>();
  private final Map<String, Span> places = new HashMap<>();
  private final Map<String, Variable> variables = new HashMap<>();

  Declarations(EqnScanner in, Faults faults) {
    this.in = in;
    this.faults = faults;
  }

  /** Reads the line that names the file's notation, if it has one. */
  @Nullable Dialect notation(List<TermNotation> given) {
    if (!in.takeKeyword("Notation")) {
      return null;
    }
    int start = in.position();
    String name = in.word("the name of a notation");
    Dialect notation = Dialects.named(name, Option.some(in.from(start)), given);
    if (!in.take('.')) {
      throw new Rejection(in.missing("'.'").withFix("write the line as: Notation " + name + "."));
    }
    return notation;
  }

  /** Reads the symbols, and gives the files that they include. */
  List<Inclusion> symbols() {
    List<Inclusion> files = List.empty();
    if (!in.takeKeyword("Symbols")) {
      throw in.expected("'Symbols'", "start the program with its symbols: Symbols zero: 0; s: 1.");
    }
    do {
      if (in.takeInclude()) {
        do {
          if (in.at('"')) {
            files = files.prepend(Inclusion.read(in, faults));
          } else {
            refuseBarePath();
            classes.add(in.symbolClass());
          }
        } while (in.take(','));
      } else {
        descriptor();
      }
    } while (in.another("declaration"));
    return files.reverse();
  }

  /** Adds the file's own symbols to those that it has included. */
  void addTo(EqnModule module) {
    for (Map.Entry<String, EqnModule.Declared> symbol : symbols.entrySet()) {
      module.declare(symbol.getKey(), symbol.getValue(), symbol.getValue().at());
    }
    for (SymbolClass members : classes) {
      module.include(members);
    }
  }

  /** Reads the variables, which follow the symbols. */
  Map<String, Variable> variables(Signature signature) {
    if (in.takeKeyword("Equations")) {
      in.take(':');
      return variables;
    }
    if (!in.takeKeyword("For") || !in.takeKeyword("all")) {
      throw in.expected(
          "'For all' or 'Equations'",
          "after the '.' that ends the symbols, list the variables: For all x, y:");
    }
    do {
      int start = in.position();
      String name = in.name("the name of a variable");
      if (signature.includes(SymbolClass.TRUTH_VALUES)
          && (name.equals("true") || name.equals("false"))) {
        faults.add(in.from(start), name + " is a truth value", "give the variable another name");
      }
      boolean symbol = symbols.containsKey(name);
      declare(name, start, symbol ? " is both a symbol and a variable" : " is declared twice");
      if (!symbol) {
        variables.put(name, Variable.of(name));
      }
    } while (in.take(','));
    colon("separate the variables with ',', and end them with ':'");
    return variables;
  }

  private void refuseBarePath() {
    String word = in.peekWord();
    if (in.peek(word.length()) == '/'
        || in.source().text().startsWith(word + ".eqn", in.position())) {
      throw in.expected(
          "a symbol class, or a path in double quotes", "write: include \"lists.eqn\"");
    }
  }

  private void descriptor() {
    var names = new LinkedHashMap<String, Span>();
    do {
      int start = in.position();
      String name = in.name("the name of a symbol");
      if (name.equalsIgnoreCase("For") ? in.atKeyword("all") : endsSection(name)) {
        throw Rejection.of(
            in.from(start), "the symbols have not ended", "end the last declaration with '.'");
      }
      if (declare(name, start, " is declared twice")) {
        names.put(name, in.from(start));
      }
    } while (in.take(','));
    colon("separate the symbols with ',', and give their arity: f, g: 2");
    String arity = in.peekWord();
    if (!Decimals.areDigits(arity) || arity.length() > ARITY_DIGITS) {
      throw in.expected("an arity", "write the number of arguments, from 0 to 999999");
    }
    in.take(arity);
    for (Map.Entry<String, Span> name : names.entrySet()) {
      symbols.put(
          name.getKey(), new EqnModule.Declared(Integer.parseInt(arity), name.getValue(), false));
    }
  }

  private boolean endsSection(String name) {
    return name.equalsIgnoreCase("Equations") && in.atName();
  }

  private void colon(String fix) {
    if (!in.take(':')) {
      throw new Rejection(in.missing("',' or ':'").withFix(fix));
    }
  }

  /** Whether the name, which was just read, is new. */
  private boolean declare(String name, int start, String clash) {
    Span first = places.putIfAbsent(name, in.from(start));
    if (first != null) {
      faults.addClash(in.from(start), first, name + clash);
    }
    return first == null;
  }
}
