package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Grammar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the modules read so far declare, in load order. It only grows. */
public final class Theory {
  private record Visible(LabelledRule rule, ElanModule module, boolean global) {}

  public final Sorts sorts;

  /** The program in another notation that the modules add strategies to, if there is one. */
  public final @Nullable Program host;

  private final Set<String> names = new HashSet<>();
  private final Map<Symbol, Operator> operators = new LinkedHashMap<>();
  private final Map<String, Operator> byCode = new HashMap<>();
  private final Map<Sort, List<Form>> formsBySort = new HashMap<>();
  private final Map<Symbol, List<Form>> formsBySymbol = new HashMap<>();
  private final Map<Sort, List<Visible>> labelled = new LinkedHashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> primitives = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final Map<ElanModule, Grammar> grammars = new HashMap<>();
  private int forms;
  private int labelledRules;

  public Theory(@Nullable Program host) {
    this.host = host;
    this.sorts =
        new Sorts(
            host == null ? Sorts.BOOL : host.signature().sortOf(Symbol.TRUE).getOrElse(Sorts.BOOL));
    names.add(Symbol.TRUE.name());
    names.add(Symbol.FALSE.name());
    for (EquationClass equations : EquationClass.values()) {
      names.add(equations.symbol().name());
    }
    if (host != null) {
      for (Signature.Operator operator : host.signature().operators()) {
        names.add(operator.symbol().name());
      }
    }
  }

  /** The tokens of a name, without gaps. A hole is an underscore. */
  public static String joined(List<Element> name) {
    var text = new StringBuilder();
    for (Element element : name) {
      text.append(element.word == null ? "_" : element.word);
    }
    return text.toString();
  }

  /** A symbol that no operator has yet: the name itself, or else the name with a number. */
  public Symbol freshSymbol(String name) {
    String fresh = name;
    for (int number = 2; !names.add(fresh); number++) {
      fresh = name + "#" + number;
    }
    return Symbol.of(fresh);
  }

  public void add(Operator operator) {
    operators.putIfAbsent(operator.symbol(), operator);
    byCode.putIfAbsent(operator.attributes().code(), operator);
  }

  public void add(Form form) {
    append(formsBySort, form.production().result, form);
    Operator operator = form.operator();
    if (operator != null) {
      append(formsBySymbol, operator.symbol(), form);
    }
    forms++;
  }

  /** Adds a rule that acts everywhere: one without a label, or one that defines a strategy. */
  public void add(Rule template) {
    rules.add(template);
  }

  /** Adds an unlabelled rule that stands for a primitive, and so is tried after all others. */
  public void addPrimitive(Rule template) {
    primitives.add(template);
  }

  public void add(LabelledRule rule, ElanModule module, boolean global) {
    append(labelled, rule.label.subject(), new Visible(rule, module, global));
    labelledRules++;
  }

  /** Notes a name that must mean something in the end. */
  public void add(Reference reference) {
    references.add(reference);
  }

  private static <K, V> void append(Map<K, List<V>> lists, K key, V value) {
    List<V> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>();
      lists.put(key, list);
    }
    list.add(value);
  }

  public Collection<Operator> operators() {
    return operators.values();
  }

  /** The operator at the root of a term, if it is a declared one. */
  public @Nullable Operator operatorOf(Term term) {
    return Templates.headOf(term) instanceof Symbol symbol ? operators.get(symbol) : null;
  }

  /** The first operator that a primitive defines. */
  public @Nullable Operator withCode(String code) {
    return byCode.get(code);
  }

  /** The forms that give terms of a sort, visible or not. */
  public List<Form> forms(Sort sort) {
    return formsBySort.getOrDefault(sort, List.of());
  }

  /** The declaration of an operator, and its aliases. */
  public List<Form> forms(Symbol symbol) {
    return formsBySymbol.getOrDefault(symbol, List.of());
  }

  /** The rules that act everywhere, in the order in which they are tried. */
  public List<Rule> rules() {
    var all = new ArrayList<>(rules);
    all.addAll(primitives);
    return all;
  }

  public List<Reference> references() {
    return references;
  }

  /** The labelled rules of a sort that a module sees. */
  public List<LabelledRule> labelled(Sort subject, ElanModule scope) {
    var visible = new ArrayList<LabelledRule>();
    for (Visible entry : labelled.getOrDefault(subject, List.of())) {
      if (scope.sees(entry.module(), entry.global())) {
        visible.add(entry.rule());
      }
    }
    return visible;
  }

  /** The strategies without parameters that a module sees under a name. */
  public List<Operator> strategiesNamed(String name, Sort subject, ElanModule scope) {
    var found = new LinkedHashMap<Symbol, Operator>();
    for (Form form : forms(Sort.strategy(subject))) {
      Operator operator = form.operator();
      if (operator != null
          && operator.arguments().isEmpty()
          && form.isVisibleFrom(scope)
          && joined(form.production().elements).equals(name)) {
        found.put(operator.symbol(), operator);
      }
    }
    return new ArrayList<>(found.values());
  }

  /** The syntax that a module sees, now and later. */
  public Grammar grammar(ElanModule scope) {
    Grammar grammar = grammars.get(scope);
    if (grammar == null) {
      grammar = new ModuleGrammar(this, scope);
      grammars.put(scope, grammar);
    }
    return grammar;
  }

  /** Changes whenever the syntax of a sort may have. */
  int syntaxVersion(Sort sort) {
    return Sorts.level(sort) == 0
        ? forms(sort).size() + sorts.size()
        : forms + labelledRules + sorts.size();
  }

  /** Changes whenever the program does. */
  public int version() {
    return forms + size();
  }

  /** The number of rules. */
  public int size() {
    return labelledRules + rules.size() + primitives.size();
  }
}
