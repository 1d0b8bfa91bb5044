package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Grammar;
import dev.alces.languages.internal.elan.mixfix.Groups;
import dev.alces.languages.internal.elan.mixfix.Production;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * All that the modules read so far declare, in load order. It only grows. Once nothing more is
 * added, it is safe to share between threads.
 */
public final class Theory {

  public final Sorts sorts;

  /** The program in another notation that the modules add strategies to, if there is one. */
  public final @Nullable Program host;

  private final Set<String> names = new HashSet<>();
  private final Map<String, Integer> overloads = new HashMap<>();
  private final Map<Symbol, Operator> operators = new LinkedHashMap<>();
  private final Map<String, Operator> byCode = new HashMap<>();
  private final Groups<Sort, Form> formsBySort = new Groups<>();
  private final Groups<Symbol, Form> formsBySymbol = new Groups<>();
  private final Groups<String, Form> formsBySyntax = new Groups<>();
  private final Groups<String, Form> strategiesByName = new Groups<>();
  private final Groups<Sort, LabelledRule> labelledBySort = new Groups<>();
  private final Groups<String, LabelledRule> labelledByName = new Groups<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Rule> primitives = new ArrayList<>();
  private final Groups<Symbol, Rule> rulesByHead = new Groups<>();
  private final Groups<Symbol, Rule> primitivesByHead = new Groups<>();
  private final List<Rule> rulesOfNoOperator = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final Map<ElanModule, Grammar> grammars = new ConcurrentHashMap<>();
  private int modules;
  private int forms;
  private int openForms;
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
    while (!names.add(fresh)) {
      int number = overloads.getOrDefault(name, 1) + 1;
      overloads.put(name, number);
      fresh = name + "#" + number;
    }
    return Symbol.of(fresh);
  }

  /** A module that has nothing yet. */
  public ElanModule newModule(String name, boolean standard) {
    return new ElanModule(name, standard, modules++);
  }

  /** A scope for queries. It sees the traversals, and all that a module sees if one is given. */
  public ElanModule newQueryScope(@Nullable ElanModule module) {
    return ElanModule.forQueries(module, modules++);
  }

  public void add(Operator operator) {
    operators.putIfAbsent(operator.symbol(), operator);
    byCode.putIfAbsent(operator.attributes().code(), operator);
  }

  public void add(Form form) {
    Production production = form.production();
    formsBySort.add(production.result, form);
    formsBySyntax.add(key(form.syntax, production.result), form);
    Operator operator = form.operator();
    if (operator != null) {
      formsBySymbol.add(operator.symbol(), form);
      if (operator.arguments().isEmpty() && Sorts.level(production.result) > 0) {
        strategiesByName.add(key(joined(production.elements), production.result), form);
      }
    }
    forms++;
    openForms += production.elements.isEmpty() || production.firstSort() != null ? 1 : 0;
  }

  /** Adds a rule that acts everywhere: one without a label, or one that defines a strategy. */
  public void add(Rule template) {
    rules.add(template);
    index(template, rulesByHead);
  }

  /** Adds an unlabelled rule that stands for a primitive, and so is tried after all others. */
  public void addPrimitive(Rule template) {
    primitives.add(template);
    index(template, primitivesByHead);
  }

  private void index(Rule template, Groups<Symbol, Rule> byHead) {
    Option<String> strategy = template.label();
    Operator defined =
        operatorOf(
            strategy.isEmpty() ? template.left() : StrategyTerms.labelSymbol(strategy.get()));
    if (defined == null) {
      rulesOfNoOperator.add(template);
    } else {
      byHead.add(defined.symbol(), template);
    }
  }

  public void add(LabelledRule rule) {
    labelledBySort.add(rule.label.subject(), rule);
    labelledByName.add(key(rule.name, rule.label.subject()), rule);
    labelledRules++;
  }

  /** Notes a name that must mean something in the end. */
  public void add(Reference reference) {
    references.add(reference);
  }

  private static String key(String name, Sort sort) {
    return name + "\n" + sort.name();
  }

  public Collection<Operator> operators() {
    return operators.values();
  }

  /** The operator at the root of a term, if it is a declared one. */
  public @Nullable Operator operatorOf(Term term) {
    return Subterms.headOf(term) instanceof Symbol symbol ? operators.get(symbol) : null;
  }

  /** The first operator that a primitive defines. */
  public @Nullable Operator withCode(String code) {
    return byCode.get(code);
  }

  /** The forms that give terms of a sort, visible or not. */
  public List<Form> forms(Sort sort) {
    return formsBySort.get(sort);
  }

  /** Those of them whose syntax has this {@linkplain Production#key key}. */
  public List<Form> forms(Sort sort, String syntax) {
    return formsBySyntax.get(key(syntax, sort));
  }

  /** The declaration of an operator, and its aliases. */
  public List<Form> forms(Symbol symbol) {
    return formsBySymbol.get(symbol);
  }

  /** The rules that act everywhere, in the order in which they are tried. */
  public List<Rule> rules() {
    var all = new ArrayList<>(rules);
    all.addAll(primitives);
    return all;
  }

  /** Those of them that define an operator. */
  public List<Rule> rules(Operator defined) {
    var all = new ArrayList<>(rulesByHead.get(defined.symbol()));
    all.addAll(primitivesByHead.get(defined.symbol()));
    return all;
  }

  /** Those of them that define none, such as a rule that simplifies a sequence of strategies. */
  public List<Rule> rulesOfNoOperator() {
    return rulesOfNoOperator;
  }

  public List<Reference> references() {
    return references;
  }

  /** The labelled rules of a sort, visible or not. */
  List<LabelledRule> labelled(Sort subject) {
    return labelledBySort.get(subject);
  }

  /** The labelled rules of a sort that a module sees. */
  public List<LabelledRule> labelled(Sort subject, ElanModule scope) {
    return visible(labelled(subject), scope);
  }

  /** Those of them that have this label. */
  public List<LabelledRule> labelled(String name, Sort subject, ElanModule scope) {
    return visible(labelledByName.get(key(name, subject)), scope);
  }

  private static List<LabelledRule> visible(List<LabelledRule> rules, ElanModule scope) {
    var visible = new ArrayList<LabelledRule>();
    for (LabelledRule rule : rules) {
      if (rule.isVisibleFrom(scope)) {
        visible.add(rule);
      }
    }
    return visible;
  }

  /** The strategies without parameters that a module sees under a name. */
  public List<Operator> strategiesNamed(String name, Sort subject, ElanModule scope) {
    var found = new LinkedHashMap<Symbol, Operator>();
    for (Form form : strategiesByName.get(key(name, Sort.strategy(subject)))) {
      Operator operator = form.operator();
      if (operator != null && form.isVisibleFrom(scope)) {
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

  /** Frees what was kept for reading the text of a module. */
  public void close(ElanModule module) {
    grammars.remove(module);
  }

  /** Changes whenever the syntax of some sort may have. */
  int syntaxVersion() {
    return forms + labelledRules + sorts.size();
  }

  /** Changes whenever its {@linkplain Grammar#open open} productions may have. */
  int openVersion() {
    return openForms + sorts.size();
  }

  /** The number of rules. */
  public int size() {
    return labelledRules + rules.size() + primitives.size();
  }
}
