package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.SymbolTable;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.rules.Definitions;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reading and changing what is known of symbols. */
final class SymbolFunctions implements Primitive.Family {
  static final String FUNCTIONS =
      """
      2 2 SetAttributes ClearAttributes : HoldFirst
      1 1 Attributes : HoldAll Listable
      0 * Protect Unprotect Clear ClearAll : HoldAll
      1 1 OwnValues DownValues UpValues SubValues Help : HoldAll
      1 2 Default
      0 0 DefinedSymbols
      """;

  @Override
  public @Nullable Term apply(Call call) {
    SymbolTable table = call.machine.symbols;
    return switch (call.name) {
      case "SetAttributes", "ClearAttributes" -> changeAttributes(call);
      case "Attributes" ->
          Expression.of(Names.LIST, Attributes.symbols(table.attributes(symbol(call.get(0)))));
      case "Protect", "Unprotect" -> protect(call);
      case "Clear", "ClearAll" -> clear(call);
      case "Default" ->
          table.defaultValue(call.get(0), call.arity() == 1 ? -1 : call.count(1) - 1, 0);
      case "DefinedSymbols" -> call.machine.eval(definedSymbols(table));
      case "Help" -> help(call);
      default -> values(call);
    };
  }

  private static Symbol symbol(Term term) {
    String name = Terms.text(term);
    if (name == null && !(term instanceof Symbol)) {
      throw new Refusal("sym", "expected a symbol, but found ``", term);
    }
    return name == null ? (Symbol) term : Symbol.of(name);
  }

  private static List<Symbol> symbols(Term... terms) {
    var symbols = new ArrayList<Symbol>();
    for (Term term : terms) {
      for (Term name : Terms.listed(term)) {
        symbols.add(symbol(name));
      }
    }
    return symbols;
  }

  static int attributes(Term names) {
    int bits = 0;
    for (Term name : Terms.listed(names)) {
      int bit = name instanceof Symbol symbol ? Attributes.named(symbol.name()) : 0;
      if (bit == 0) {
        Term known = Expression.of(Names.LIST, Attributes.symbols(-1));
        throw new Refusal("attnf", "`` is not one of the attributes ``", name, known);
      }
      bits |= bit;
    }
    return bits;
  }

  private static Term changeAttributes(Call call) {
    int bits = attributes(call.get(1));
    for (Symbol symbol : symbols(call.get(0))) {
      Entry entry = call.machine.symbols.entry(symbol);
      int old = entry.attributes();
      call.machine.symbols.setAttributes(
          entry, call.name.startsWith("Set") ? old | bits : old & ~bits);
    }
    return Names.NULL;
  }

  private static Term protect(Call call) {
    var changed = new ArrayList<Term>();
    for (Symbol symbol : symbols(call.term.rope.toArray())) {
      Entry entry = call.machine.symbols.entry(symbol);
      if (entry.isProtected() != call.name.equals("Protect")) {
        call.machine.symbols.setAttributes(entry, entry.attributes() ^ Attributes.PROTECTED);
        changed.add(Literal.of(symbol.name()));
      }
    }
    return Expression.of(Names.LIST, changed);
  }

  private static Term clear(Call call) {
    for (Symbol symbol : symbols(call.term.rope.toArray())) {
      Entry entry = Assignments.writable(call.machine, symbol);
      if (call.name.equals("Clear")) {
        call.machine.symbols.clear(entry);
      } else {
        call.machine.symbols.clearAll(entry);
      }
    }
    return Names.NULL;
  }

  private static Term definedSymbols(SymbolTable table) {
    var names = new ArrayList<Term>();
    for (Term symbol : table.defined()) {
      names.add(Literal.of(((Symbol) symbol).name()));
    }
    return Expression.of(Names.LIST, names);
  }

  private static List<Rule> rules(Symbol symbol, Entry entry, String kind) {
    Term value = entry.value();
    if (kind.equals("OwnValues")) {
      return value == null ? List.of() : List.of(Rule.of(symbol, value));
    }
    Definitions definitions =
        entry.definitions(
            kind.equals("UpValues")
                ? Entry.Kind.UP
                : kind.equals("SubValues") ? Entry.Kind.SUB : Entry.Kind.DOWN);
    var rules = new ArrayList<Rule>();
    for (Definition definition : definitions == null ? List.<Definition>of() : definitions.all()) {
      rules.add(definition.rule);
    }
    return rules;
  }

  private static Term values(Call call) {
    Symbol symbol = symbol(call.get(0));
    var values = new ArrayList<Term>();
    for (Rule rule : rules(symbol, call.machine.symbols.entry(symbol), call.name)) {
      values.add(
          Expression.of(
              Names.RULE_DELAYED, Expression.of(Names.HOLD_PATTERN, rule.left()), rule.right()));
    }
    return Expression.of(Names.LIST, values);
  }

  /** Prints a symbol's attributes and definitions, as statements. */
  private static Term help(Call call) {
    Symbol symbol = symbol(call.get(0));
    Entry entry = call.machine.symbols.entry(symbol);
    Host host = call.machine.host;
    var lines = new ArrayList<Term>();
    if (entry.attributes() != 0) {
      Term attributes = Expression.of(Names.LIST, Attributes.symbols(entry.attributes()));
      lines.add(Names.SET.apply(Symbol.of("Attributes").apply(symbol), attributes));
    }
    for (String kind : List.of("OwnValues", "UpValues", "DownValues", "SubValues")) {
      for (Rule rule : rules(symbol, entry, kind)) {
        lines.add(
            kind.equals("UpValues")
                ? Symbol.of("TagSetDelayed").apply(symbol, rule.left(), rule.right())
                : Symbol.of("SetDelayed").apply(rule.left(), rule.right()));
      }
    }
    if (entry.isBuiltIn() || lines.isEmpty()) {
      host.print(symbol.name() + (entry.isBuiltIn() ? " is built in." : " has no definitions."));
    }
    for (Term line : lines) {
      host.print(Statements.joined(List.of(line), call.machine));
    }
    return Names.NULL;
  }
}
