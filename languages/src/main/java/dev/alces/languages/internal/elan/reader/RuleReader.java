package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Keywords;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.LabelledRule;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.Strategies;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one rule, from its label to after its {@code end}. */
final class RuleReader {
  /** The modules that are built into ELAN, so that a program's rules come before theirs. */
  private static final Set<String> PRIMITIVE = Set.of("bool", "builtinInt", "eq", "cmp");

  private final Context context;
  private final Theory theory;
  private final Tokens in;
  private final Variables variables;
  private final Span start;
  private final List<Element> label = new ArrayList<>();
  private final List<Variables.Declared> parameters = new ArrayList<>();

  RuleReader(Context context, Variables variables) {
    this.context = context;
    this.theory = context.theory();
    this.in = context.in();
    this.variables = variables;
    this.start = in.next().span();
    while (!in.at("]") && !in.at("(") && !in.at("end") && !in.peek().isEnd()) {
      Token token = in.next();
      label.add(Element.word(token.text(), token.spaced()));
    }
    if (!label.isEmpty() && in.accept("(")) {
      while (!in.accept(")")) {
        if (!in.accept(",")) {
          parameters.add(variables.read(in));
        }
      }
    }
    in.expect("]");
  }

  /** {@code [label] left => right}. */
  void rule(Sort sort, boolean global) {
    List<Term> sides = parse(variables, List.of(Production.syntax("@ => @", sort, sort))).terms();
    Term left = sides.get(0);
    var patterns = new ArrayList<>(List.of(left));
    for (Variables.Declared parameter : parameters) {
      patterns.add(parameter.variable);
    }
    Rule rule = finish(variables, patterns, sides.get(1));
    if (label.isEmpty()) {
      if (context.module().standard && PRIMITIVE.contains(context.module().name)) {
        theory.addPrimitive(rule);
      } else {
        theory.add(rule);
      }
      return;
    }
    var matched = new LinkedHashSet<>(Subterms.variables(left));
    var sorts = new ArrayList<Sort>();
    rule = rule.labelled(Theory.joined(label));
    for (Variables.Declared parameter : parameters) {
      Variable variable = parameter.variable;
      if (matched.contains(variable) && Subterms.variables(sides.get(1)).contains(variable)) {
        rule = Strategies.withStrategyParameters(rule, variable);
        sorts.add(Sort.strategy(parameter.sort));
      } else {
        rule = labelled(rule, rule.label().get(), rule.parameters().append(variable).toJavaList());
        sorts.add(parameter.sort);
      }
    }
    var matchedSorts = new ArrayList<Sort>();
    for (Variable variable : matched) {
      matchedSorts.add(variables.sortOf(variable));
    }
    theory.add(
        new LabelledRule(
            new LabelledRule.Label(label, sort, sorts),
            rule,
            matchedSorts,
            context.module(),
            global));
  }

  /** {@code [.] [strategy] subject => result}, for a strategy of one of these sorts. */
  void explicit(List<Sort> sorts) {
    var goals = new ArrayList<List<Element>>();
    for (Sort sort : sorts) {
      goals.add(Production.syntax("[@] @ => @", sort, sort.from().get(), sort.to().get()));
    }
    List<Term> terms = parse(variables, goals).terms();
    define(variables, terms.get(0), terms.get(1), terms.get(2));
  }

  /** {@code [.] strategy => body}, for a strategy of one of these sorts. */
  void implicit(List<Sort> sorts) {
    Sort subject = sorts.get(0).from().get();
    var inner = new Variables(variables);
    Variable self = inner.declare("self", subject);
    Operator elementary = elementary(subject);
    if (elementary != null) {
      Term body = ElementaryReader.read(context, subject);
      define(inner, elementary.symbol(), self, StrategyTerms.application(body, self));
      return;
    }
    var goals = new ArrayList<List<Element>>();
    for (Sort sort : sorts) {
      goals.add(Production.syntax("@ => @", sort, sort));
    }
    Parse parse = parse(inner, goals);
    self = inner.declare("self", sorts.get(parse.goal()).from().get());
    define(
        inner, parse.terms().get(0), self, StrategyTerms.application(parse.terms().get(1), self));
  }

  /** Reads up to after the arrow, if the rule defines an elementary strategy. */
  private @Nullable Operator elementary(Sort subject) {
    var name = new StringBuilder();
    int length = 0;
    for (; !in.peek(length).is("=") || !in.peek(length + 1).is(">"); length++) {
      if (in.peek(length).isEnd() || in.peek(length).is("end") || in.peek(length).is("(")) {
        return null;
      }
      name.append(in.peek(length).text());
    }
    // Of several that are visible, the latest is this module's own, if it has one.
    List<Operator> named = theory.strategiesNamed(name.toString(), subject, context.module());
    Operator strategy = named.isEmpty() ? null : named.get(named.size() - 1);
    if (strategy == null || !strategy.attributes().elementary()) {
      return null;
    }
    in.skip(length + 2);
    return strategy;
  }

  private void define(Variables scope, Term strategy, Term subject, Term result) {
    Operator operator = theory.operatorOf(strategy);
    if (operator == null) {
      throw Rejection.of(
          start,
          "this rule does not start with a strategy that is declared in `stratop`",
          "to rewrite a strategy into another, use `rules for` its sort");
    }
    var patterns = new ArrayList<>(List.of(subject));
    patterns.addAll(Templates.arguments(strategy));
    Rule rule = finish(scope, patterns, result);
    theory.add(
        labelled(rule, Reserved.plainName(operator.symbol()), Templates.arguments(strategy)));
  }

  private static Rule labelled(Rule rule, String name, List<Term> parameters) {
    return rule.labelled(name, parameters.toArray(new Term[0]));
  }

  private Parse parse(Variables scope, List<List<Element>> goals) {
    return context.parse(scope, goals, Keywords.AFTER_TERM);
  }

  /** Reads the clauses and the {@code end}. The first of the patterns is the left side. */
  private Rule finish(Variables scope, List<Term> patterns, Term right) {
    var bindings = new Bindings(theory, scope);
    var clauses = new ArrayList<Clause>();
    for (Term pattern : patterns) {
      clauses.addAll(bindings.bind(pattern));
    }
    clauses.addAll(new ClauseReader(context, Keywords.AFTER_TERM).clauses(bindings));
    Term closed = bindings.closed(right);
    int end = Math.max(start.end(), in.peek().span().end());
    if (!in.accept("end")) {
      throw in.unexpected("`if`, `where`, `choose` or `end`");
    }
    return Rule.of(patterns.get(0), closed)
        .withClauses(io.vavr.collection.List.ofAll(clauses))
        .at(start.source().span(start.start(), end));
  }
}
