package dev.alces.languages.internal.elan.link;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Application;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.mixfix.Groups;
import dev.alces.languages.internal.elan.text.Typography;
import dev.alces.languages.internal.elan.text.Unsupported;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Form;
import dev.alces.languages.internal.elan.theory.LabelledRule;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Reference;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.internal.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each use of a label its rules. The same label means different rules in different modules,
 * so each set of rules that is used gets a kernel label of its own.
 */
final class Labels {
  /** A kernel label with its rules. */
  record RuleSet(String name, List<LabelledRule> rules) {}

  /** In the order in which they were first used. */
  final List<RuleSet> sets = new ArrayList<>();

  private final Theory theory;
  private final Matcher matcher;
  private final boolean finished;
  private final Map<List<LabelledRule>, Symbol> symbols = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Unless the theory is finished, a name that means nothing yet fails. */
  Labels(Theory theory, Matcher matcher, boolean finished) {
    this.theory = theory;
    this.matcher = matcher;
    this.finished = finished;
  }

  /** Gives a kernel label to each label that a module sees. */
  void offer(ElanModule scope) {
    for (Sort sort : theory.sorts.all()) {
      var byLabel = new Groups<String, LabelledRule>();
      for (LabelledRule rule : theory.labelled(sort, scope)) {
        byLabel.add(rule.name + rule.label.parameters(), rule);
      }
      for (List<LabelledRule> rules : byLabel.all()) {
        symbolOf(rules);
      }
    }
  }

  List<LabelledRule> rulesOf(Reference use) {
    var rules = new ArrayList<LabelledRule>();
    for (LabelledRule rule : theory.labelled(use.name, use.subject, use.scope)) {
      List<Sort> parameters = rule.label.parameters();
      boolean fits =
          use.kind == Reference.Kind.PROOF
              ? parameters.isEmpty() && rule.variables.equals(use.parameters)
              : parameters.equals(use.parameters);
      if (fits) {
        rules.add(rule);
      }
    }
    return rules;
  }

  Symbol resolve(Reference use) {
    Operator strategy = strategyOf(use);
    List<LabelledRule> rules = rulesOf(use);
    if (strategy != null) {
      return strategy.symbol();
    }
    return rules.isEmpty() ? Vocabulary.FAIL : symbolOf(rules);
  }

  /**
   * The strategy that a name means; null if it is a label.
   *
   * @throws Rejection if it means nothing, or several things
   */
  @Nullable Operator strategyOf(Reference use) {
    if (use.kind != Reference.Kind.NAME) {
      return null;
    }
    List<Operator> strategies = theory.strategiesNamed(use.name, use.subject, use.scope);
    boolean label = !rulesOf(use).isEmpty();
    if (strategies.size() > 1) {
      throw Rejection.of(
          use.span,
          "the strategy "
              + use.name
              + " is declared both in "
              + strategies.get(0).module().name
              + " and in "
              + strategies.get(1).module().name,
          "rename one of them, or make it local");
    }
    if (label && !strategies.isEmpty()) {
      throw Rejection.of(
          use.span,
          use.name + " is both a label and a strategy for the sort " + use.subject,
          "rename one of them");
    }
    if (finished && !label && strategies.isEmpty()) {
      throw unknown(use);
    }
    return strategies.isEmpty() ? null : strategies.get(0);
  }

  private Rejection unknown(Reference use) {
    Unsupported.refuse(use.name, use.span);
    var names = new ArrayList<String>();
    String advice = "give a rule that label, or declare and import the strategy";
    for (Sort sort : theory.sorts.all()) {
      for (LabelledRule rule : theory.labelled(sort, use.scope)) {
        if (rule.name.equals(use.name)) {
          advice =
              sort.equals(use.subject)
                  ? "that label has parameters: call it from a defined strategy, between [ and ]"
                  : "that label rewrites the sort " + sort + ": apply it to such a term";
        } else if (sort.equals(use.subject)) {
          names.add(rule.name);
        }
      }
    }
    for (Form form : theory.forms(Sort.strategy(use.subject))) {
      if (form.isVisibleFrom(use.scope)) {
        names.add(Theory.joined(form.production().elements));
      }
    }
    return Rejection.of(
        use.span,
        "no label or strategy "
            + use.name
            + " is visible for the sort "
            + use.subject
            + Typography.in(use.name),
        Spelling.advice(use.name, names, advice));
  }

  /**
   * A {@code first} or {@code dc} of names. Of bare labels, it takes the results of the first rule
   * that has any. Where no rule of a label has two results, that is the label's first result.
   */
  Term choiceOf(Application choice) {
    var whole = new ArrayList<Term>();
    boolean bare = true;
    for (Term argument : choice.arguments()) {
      Reference use = requireNonNull(Reference.in(argument));
      bare &= strategyOf(use) == null;
      whole.add(resolve(use));
    }
    if (!bare) {
      return choice.head().apply(whole);
    }
    var branches = new ArrayList<Term>();
    for (int i = 0; i < whole.size(); i++) {
      List<LabelledRule> rules = rulesOf(requireNonNull(Reference.in(choice.argument(i))));
      if (rules.size() <= 1) {
        branches.add(whole.get(i));
      } else if (areDeterministic(rules)) {
        branches.add(Vocabulary.ONE.apply(whole.get(i)));
      } else {
        for (LabelledRule rule : rules) {
          branches.add(symbolOf(List.of(rule)));
        }
      }
    }
    return choice.head().apply(branches);
  }

  private boolean areDeterministic(List<LabelledRule> rules) {
    for (LabelledRule rule : rules) {
      if (Reserved.isApplication(rule.template.right())
          || !Patterns.isDeterministic(rule.template, matcher)) {
        return false;
      }
    }
    return true;
  }

  private Symbol symbolOf(List<LabelledRule> rules) {
    Symbol symbol = symbols.get(rules);
    if (symbol == null) {
      String plain = rules.get(0).name;
      String name = plain;
      while (theory.operatorOf(StrategyTerms.labelSymbol(name)) != null || !taken.add(name)) {
        int number = numbers.getOrDefault(plain, 1) + 1;
        numbers.put(plain, number);
        name = plain + "#" + number;
      }
      symbol = StrategyTerms.labelSymbol(name);
      symbols.put(rules, symbol);
      sets.add(new RuleSet(name, rules));
    }
    return symbol;
  }
}
