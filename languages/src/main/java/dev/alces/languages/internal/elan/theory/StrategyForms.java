package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Keywords;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.internal.Congruence;
import dev.alces.strategies.internal.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * The syntax of defined strategies at one sort, and of their application. What ELAN 3.6 lacks has a
 * cost, and so yields to any syntax that a program declares.
 */
final class StrategyForms {
  /** Below the priority of any congruence. */
  static final int COMBINATOR = 900;

  static final Production.Precedence SEQUENCE =
      new Production.Precedence(1, Production.Grouping.LEFT, 0, Production.Origin.STANDARD);

  private static final int LABEL = 50;
  private static final int CONGRUENCE = 1000;
  private static final int CONSTANT = 2000;

  /** The cost of a name that is not declared yet: more than that of any other reading of a word. */
  private static final int LATER = 100;

  /**
   * Two auxiliary sorts: a strategy at any sort, and what ends the name of a list of strategies.
   */
  private static final Sort ANY = new Sort(" any strategy");

  private static final String LIST = " list";

  private final Theory theory;
  private final ElanModule scope;
  private final Sort sort;
  private final ProductionTable table;

  /** Where {@link #add} puts a production. */
  private ProductionTable.Section section = ProductionTable.Section.COMBINATORS;

  /** How many of the theory's sorts, labelled rules and forms have their productions here. */
  private int sorts;

  private int labels;
  private int congruences;

  /** Puts the productions that do not depend on the theory in the table of the sort. */
  StrategyForms(Theory theory, ElanModule scope, Sort sort, ProductionTable table) {
    this.theory = theory;
    this.scope = scope;
    this.sort = sort;
    this.table = table;
    if (sort.name().endsWith(LIST)) {
      var item = new Sort(sort.name().substring(0, sort.name().length() - LIST.length()));
      add("@", 0, 0, Meaning.applying(Templates.TUPLE), item);
      add("@,@", 0, 0, Meaning.applying(Templates.TUPLE), sort, item);
    } else if (Sorts.level(sort) > 0) {
      addStrategies();
    }
  }

  /** {@code f : (A B) C} gives {@code f : (<A> <B>) <C>}. */
  static Production congruence(Production below, Congruence symbol) {
    var elements = new ArrayList<Element>();
    for (Element element : below.elements) {
      elements.add(
          element.sort == null
              ? element
              : Element.hole(Sort.strategy(element.sort), element.spaced));
    }
    var precedence =
        new Production.Precedence(
            below.precedence.priority() + CONGRUENCE,
            below.precedence.grouping(),
            0,
            Production.Origin.DERIVED);
    return new Production(
        Sort.strategy(below.result), elements, precedence, Meaning.applying(symbol));
  }

  boolean isAuxiliary() {
    return sort.equals(ANY) || sort.name().endsWith(LIST);
  }

  /** Adds what follows from the declarations since the last call. */
  void update() {
    if (sort.equals(ANY)) {
      addAnyStrategy();
    } else if (!isAuxiliary()) {
      if (theory.sorts.isKnown(sort)) {
        addApplications();
      }
      if (Sorts.level(sort) > 0 && sort.from().equals(sort.to())) {
        addLabels(sort.from().get());
        addCongruences(sort.from().get());
      }
    }
  }

  private void addAnyStrategy() {
    if (sorts < theory.sorts.size()) {
      sorts = theory.sorts.size();
      for (Sort subject : theory.sorts.all()) {
        if (!table.has(subject.name())) {
          List<Element> syntax = Production.syntax("@", Sort.strategy(subject));
          table.add(
              section, subject.name(), new Production(sort, syntax, derived(0), Meaning.OPERAND));
        }
      }
    }
  }

  /** {@code [S](t) + u} applies S to t alone, and {@code [S] t + u} to the sum. */
  private void addApplications() {
    section = ProductionTable.Section.APPLICATIONS;
    Meaning application = Meaning.applying(Reserved.APPLY);
    for (List<Sort> all = theory.sorts.strategiesInto(sort); sorts < all.size(); sorts++) {
      Sort strategy = all.get(sorts);
      add("[@](@)", 0, 1, application, strategy, strategy.from().get());
      add("[@]@", 1, 2, application, strategy, strategy.from().get());
    }
  }

  private void addStrategies() {
    Sort from = sort.from().get();
    Sort to = sort.to().get();
    boolean preserving = from.equals(to);
    add("fail", 0, Vocabulary.FAIL);
    add("if @ then @ else @ fi", 0, Vocabulary.IF_TRUE, Sorts.BOOL, sort, sort);
    add("[@ => @]", COMBINATOR, 0, new Inline(preserving), from, to);
    add("[@ => @ if @]", COMBINATOR, 0, new Inline(preserving), from, to, Sorts.BOOL);
    addSequence(Sort.strategy(from), sort);
    for (Combinator combinator : Combinator.ALL) {
      addCombinator(combinator, preserving);
    }
    if (!preserving) {
      addSequence(sort, Sort.strategy(to));
      return;
    }
    add("id", 0, Vocabulary.ID);
    add("return @", 0, Vocabulary.RETURN, from);
    add("if @ then @ orelse @ fi", 0, Vocabulary.IF_SUCCEEDS, sort, sort, sort);
    if (scope.seesTraversals()) {
      add("rules", 1, Vocabulary.RULES);
      add("lazy", 1, Vocabulary.LAZY);
    }
    section = ProductionTable.Section.FALLBACKS;
    if (scope.isBeingRead()) {
      addLaterName(from);
    }
    table.add(
        section,
        new Production(sort, Production.syntax("@", from), derived(CONSTANT), new Constant()));
  }

  private static Production.Precedence derived(int priority) {
    return new Production.Precedence(
        priority, Production.Grouping.NONE, 0, Production.Origin.DERIVED);
  }

  private void addCongruences(Sort subject) {
    for (List<Form> all = theory.forms(subject); congruences < all.size(); congruences++) {
      Form form = all.get(congruences);
      Operator operator = form.operator();
      if (operator != null && !operator.hasCode("negate") && form.isVisibleFrom(scope)) {
        boolean flat = operator.attributes().axioms() == Operator.Axioms.ASSOCIATIVE_COMMUTATIVE;
        table.add(
            ProductionTable.Section.CONGRUENCES,
            form.identity,
            congruence(form.production(), new Congruence(operator.symbol(), flat)));
      }
    }
  }

  private void addSequence(Sort first, Sort second) {
    List<Element> syntax = Production.syntax("@ ; @", first, second);
    table.add(
        section, new Production(sort, syntax, SEQUENCE, Meaning.applying(Vocabulary.SEQUENCE)));
  }

  private void addCombinator(Combinator combinator, boolean preserving) {
    Combinator.Kind kind = combinator.kind();
    boolean choice = kind == Combinator.Kind.CHOICE || kind == Combinator.Kind.EXTRA_CHOICE;
    boolean library = kind == Combinator.Kind.DERIVED || kind == Combinator.Kind.TRAVERSAL;
    if (!(choice || preserving) || (library && !scope.seesTraversals())) {
      return;
    }
    int cost = kind == Combinator.Kind.CHOICE ? 0 : 1;
    String syntax = combinator.name() + "(@)";
    String suffix = combinator.isVariadic() ? LIST : "";
    Meaning meaning =
        combinator.isVariadic()
            ? new Variadic(combinator.symbol())
            : Meaning.applying(combinator.symbol());
    add(syntax, COMBINATOR, cost, meaning, new Sort(sort.name() + suffix));
    if (combinator.crossesSorts()) {
      add(syntax, COMBINATOR, cost + 1, meaning, new Sort(ANY.name() + suffix));
    }
  }

  private void addLabels(Sort subject) {
    for (List<LabelledRule> all = theory.labelled(subject); labels < all.size(); labels++) {
      LabelledRule rule = all.get(labels);
      if (!rule.isVisibleFrom(scope)) {
        continue;
      }
      List<Sort> parameters = rule.label.parameters();
      addLabel(rule, Reference.Kind.LABEL, parameters, parameters);
      if (parameters.isEmpty() && !rule.variables.isEmpty()) {
        var strategies = new ArrayList<Sort>();
        for (Sort variable : rule.variables) {
          strategies.add(Sort.strategy(variable));
        }
        addLabel(rule, Reference.Kind.PROOF, rule.variables, strategies);
      }
    }
  }

  /** A word that can be read in no other way is a label or a strategy that is declared later. */
  private void addLaterName(Sort subject) {
    Meaning meaning =
        new Meaning() {
          @Override
          public Term of(List<Term> operands, Token word) {
            return Literal.of(
                new Reference(
                    Reference.Kind.NAME, scope, word.text(), subject, List.of(), word.span()));
          }
        };
    var syntax = List.of(Element.name(Keywords.AFTER_TERM));
    table.add(
        section,
        new Production(sort, syntax, Production.Precedence.standard(LABEL, LATER), meaning));
  }

  private void addLabel(
      LabelledRule rule, Reference.Kind kind, List<Sort> parameters, List<Sort> operands) {
    String identity = kind + " " + rule.name + parameters;
    if (table.has(identity)) {
      return;
    }
    Meaning meaning =
        new Meaning() {
          @Override
          public Term of(List<Term> arguments, Token first) {
            var use =
                new Reference(
                    kind, scope, rule.name, rule.label.subject(), parameters, first.span());
            return Templates.apply(Literal.of(use), arguments);
          }
        };
    var precedence =
        new Production.Precedence(
            LABEL,
            Production.Grouping.NONE,
            kind == Reference.Kind.PROOF ? 2 : 0,
            Production.Origin.DECLARED);
    table.add(
        ProductionTable.Section.LABELS,
        identity,
        new Production(sort, Production.prefix(rule.label.name(), operands), precedence, meaning));
  }

  private void add(String syntax, int cost, Symbol combinator, Sort... operands) {
    add(syntax, COMBINATOR, cost, Meaning.applying(combinator), operands);
  }

  private void add(String syntax, int priority, int cost, Meaning meaning, Sort... operands) {
    table.add(
        section,
        new Production(
            sort,
            Production.syntax(syntax, operands),
            Production.Precedence.standard(priority, cost),
            meaning));
  }

  /** Takes a list that nests to the left. */
  private record Variadic(Symbol combinator) implements Meaning {
    @Override
    public Term of(List<Term> operands, Token first) {
      var strategies = new ArrayDeque<Term>();
      var list = (Application) operands.get(0);
      for (; list.arity() == 2; list = (Application) list.argument(0)) {
        strategies.push(list.argument(1));
      }
      strategies.push(list.argument(0));
      return combinator.apply(strategies);
    }
  }

  private record Inline(boolean preserving) implements Meaning {
    @Override
    public Term of(List<Term> operands, Token first) {
      var parts = new ArrayList<>(operands);
      parts.add(0, Templates.TUPLE.apply());
      if (preserving) {
        return Templates.INLINE.apply(parts);
      }
      parts.set(2, Templates.CAST.apply(parts.get(2)));
      return Templates.CAST.apply(Templates.INLINE.apply(parts));
    }
  }

  /** Where every word is an atom, a misspelt name would be a strategy that quietly fails. */
  private final class Constant implements Meaning {
    @Override
    public Term of(List<Term> operands, Token first) {
      if (operands.get(0) instanceof Symbol atom
          && theory.host != null
          && theory.operatorOf(atom) == null) {
        var names = new ArrayList<>(List.of("id", "fail", "rules", "lazy"));
        for (LabelledRule rule : theory.labelled(sort.from().get(), scope)) {
          names.add(rule.name);
        }
        String test = "[" + atom + " => " + atom + "]";
        throw Rejection.of(
            first.span(),
            "no label or strategy is named " + atom,
            Spelling.advice(atom.name(), names, "test for the atom with " + test));
      }
      return Vocabulary.EQUAL_TO.apply(operands);
    }
  }
}
