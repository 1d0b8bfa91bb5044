package dev.alces.languages.export;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.internal.analysis.Rules;
import io.vavr.collection.List;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The sorts, operators and variables of a Maude module, and the terms over them. */
final class MaudeSignature {
  private static final Sort TERM = new Sort("Term");
  private static final List<String> INT_SORTS =
      List.of("Bool", "Zero", "NzNat", "Nat", "NzInt", "Int");

  /** The operators of INT that a call of the same name could be taken for. */
  private static final List<String> INT_OPERATORS =
      List.of("s_", "not_", "sd", "gcd", "lcm", "min", "max", "abs", "modExp", "true", "false");

  final boolean hasIntegers;
  private final Excerpt excerpt;
  private final Signature signature;
  private final Names names = new Names(MaudeSignature::spell, List.empty());
  private final Names sortNames;
  private final Set<String> sorts = new LinkedHashSet<>();
  private final Set<String> subsorts = new LinkedHashSet<>();
  private final Map<String, Set<String>> variables = new LinkedHashMap<>();

  MaudeSignature(Excerpt excerpt) {
    this.excerpt = excerpt;
    this.signature = excerpt.script.program().signature();
    this.hasIntegers =
        !excerpt.numerals.isEmpty()
            || !excerpt.classes().isEmpty()
            || (signature.includes(SymbolClass.INTEGER_NUMERALS)
                && signature.sortOf(Numeral.of(0)).isEmpty());
    this.sortNames = new Names(MaudeSignature::spell, hasIntegers ? INT_SORTS : List.empty());
    names.declare(excerpt.symbols.keySet());
    if (hasIntegers) {
      subsorts.add("Int < " + sortOf(Numeral.of(0)));
    }
  }

  /** An underscore would mark an argument, and a quotation mark would start a string. */
  private static String spell(String name) {
    String plain =
        name.replace("\"", "''")
            .replaceAll("[^\\p{L}\\p{N}'+*/<>=!?&|^~%$#]+", "-")
            .replaceAll("^-|-$", "");
    return plain.matches("[\\p{L}].*|\\d+\\p{L}.*") ? plain : "op" + plain;
  }

  /** A name that no symbol of the program has. */
  String helper(String wish) {
    return names.of(wish, wish);
  }

  String helperSort(String wish) {
    String name = sortNames.of(wish, wish);
    sorts.add(name);
    return name;
  }

  String sortOf(Term term) {
    return sort(signature.sortOf(term).getOrElse(TERM));
  }

  List<String> argumentSorts(Symbol symbol) {
    return signature
        .operator(symbol)
        .flatMap(Signature.Operator::rank)
        .map(Signature.Rank::arguments)
        .getOrElse(List.fill(excerpt.symbols.getOrDefault(symbol, 0), TERM))
        .map(this::sort);
  }

  String atomSort() {
    String atom = helperSort("Atom");
    subsorts.add(atom + " < " + sortOf(excerpt.known.member(SymbolClass.ATOMIC_SYMBOLS, 0)));
    return atom;
  }

  String operator(Symbol symbol, List<String> attributes) {
    boolean atom = excerpt.known.isIn(SymbolClass.ATOMIC_SYMBOLS, symbol);
    return operator(
        name(symbol), argumentSorts(symbol), atom ? atomSort() : sortOf(symbol), attributes);
  }

  static String operator(String name, List<String> from, String to, List<String> attributes) {
    return ("  op " + name + " : " + from.map(sort -> sort + " ").mkString() + "-> " + to)
        + (attributes.isEmpty() ? "" : attributes.mkString(" [", " ", "]"))
        + " .\n";
  }

  String name(Symbol symbol) {
    return names.of(symbol, symbol.name());
  }

  String variable(String wish, String sort) {
    String name = names.of(List.of(wish, sort), wish);
    variables.computeIfAbsent(sort, key -> new LinkedHashSet<>()).add(name);
    return name;
  }

  /** A term of a {@linkplain Rules#cases plain rule}. */
  String term(Term term, Rule rule) {
    return excerpt.write(term, leaf -> leaf(leaf, rule), head -> head + "(", ", ");
  }

  String comments() {
    return names.comments("***");
  }

  /** The import and the sorts. They are known once all else has been written. */
  String opening() {
    List<String> renamed =
        INT_OPERATORS
            .filter(name -> excerpt.symbols.containsKey(Symbol.of(name.replace("_", ""))))
            .map(name -> "op " + name + " to int." + name);
    String renaming = renamed.isEmpty() ? "" : renamed.mkString(" * (", ", ", ")");
    return (hasIntegers ? "  protecting INT" + renaming + " .\n" : "")
        + List.ofAll(sorts).map(sort -> "  sort " + sort + " .\n").mkString()
        + List.ofAll(subsorts).map(pair -> "  subsort " + pair + " .\n").mkString();
  }

  String variables() {
    var text = new StringBuilder();
    variables.forEach(
        (sort, all) -> text.append("  vars " + String.join(" ", all) + " : " + sort + " .\n"));
    return text.toString();
  }

  private String sort(Sort sort) {
    String name = sortNames.of(sort, sort.name());
    sorts.add(name);
    return name;
  }

  private String leaf(Term leaf, Rule rule) {
    if (leaf instanceof Variable variable) {
      SymbolClass symbols = Rules.classOf(rule, variable).getOrNull();
      String sort =
          symbols == null
              ? sortOf(variable)
              : symbols == SymbolClass.INTEGER_NUMERALS ? "Int" : atomSort();
      return variable(variable.name(), sort);
    }
    return leaf instanceof Symbol symbol ? name(symbol) : leaf.toString();
  }
}
