package dev.alces.languages.internal.wolfram;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.pattern.Form;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.rules.Definitions;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Advice;
import dev.alces.strategies.explain.Explanation;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;

/**
 * Says why calls of the user's functions remain in a value. Whether a part matches, and what a test
 * gives, is asked of the evaluator itself, so each pattern means here what it means in a run.
 */
final class UnevaluatedCalls {
  private static final Symbol HELD = Symbol.of("HoldComplete");
  private static final int SHOWN = 3;
  private static final int PLACES = 20_000;
  private static final int DEEPEST = 12;
  private static final int WIDTH = 160;

  /** The lower the distance, the closer the definition came. */
  private record Miss(int distance, Explanation explanation) {}

  private final Machine machine;

  UnevaluatedCalls(Machine machine) {
    this.machine = machine;
  }

  /** The innermost such calls that are not held. */
  List<Explanation> in(Term value) {
    var calls = new LinkedHashSet<Application>();
    var outer = new HashSet<Application>();
    var pending = new ArrayDeque<List<Term>>();
    pending.push(List.of(value));
    for (int seen = 0; seen < PLACES && !pending.isEmpty(); seen++) {
      // A subterm, and then the nearest call above it, if there is one.
      List<Term> path = pending.pop();
      if (path.head() instanceof Application node) {
        boolean call = !definitionsOf(node).isEmpty();
        if (call) {
          calls.add(node);
          path.tail().forEach(above -> outer.add((Application) above));
        }
        if ((machine.symbols.attributes(node.head()) & Attributes.HOLDING) == 0) {
          List<Term> above = call ? path.take(1) : path.tail();
          node.arguments().reverse().forEach(part -> pending.push(above.prepend(part)));
        }
      }
    }
    return List.ofAll(calls).filter(call -> !outer.contains(call)).take(SHOWN).map(this::explain);
  }

  private List<Definition> definitionsOf(Application call) {
    Symbol root = Terms.root(call);
    if (root == null || machine.symbols.entry(root).isBuiltIn()) {
      return List.empty();
    }
    Entry.Kind kind = call.head() instanceof Symbol ? Entry.Kind.DOWN : Entry.Kind.SUB;
    Definitions definitions = machine.symbols.entry(root).definitions(kind);
    return definitions == null ? List.empty() : List.ofAll(definitions.all());
  }

  /**
   * A table of remembered values says less than the definitions with patterns, so those go first.
   */
  private Explanation explain(Application call) {
    List<Definition> all = definitionsOf(call);
    List<Explanation> closest =
        all.sortBy(Definition::isExact)
            .take(100)
            .map(definition -> miss(definition, call))
            .sortBy(Miss::distance)
            .take(SHOWN)
            .map(Miss::explanation);
    int others = all.size() - closest.size();
    return Explanation.of(
        show(call) + " is stuck",
        others == 0
            ? closest
            : closest.append(Explanation.of("and " + Advice.count(others, "other rule"))));
  }

  private Miss miss(Definition definition, Application call) {
    Term pattern = definition.left;
    List<Term> conditions = List.empty();
    while (Form.of(pattern) == Form.CONDITION || Form.of(pattern) == Form.HOLD_PATTERN) {
      conditions = conditions.prependAll(argumentsOf(pattern).tail());
      pattern = argumentsOf(pattern).head();
    }
    boolean matches = matches(pattern, call);
    List<Explanation> reasons =
        matches ? List.of(condition(pattern, conditions, call)) : differences(pattern, call, "", 0);
    Rule rule = definition.rule;
    String cited =
        Rules.placeOf(rule).map(place -> place + ": ").getOrElse("")
            + Shapes.shortened(Rules.textOf(rule, this::show), WIDTH);
    int alike =
        argumentsOf(pattern).zipWith(argumentsOf(call), Shapes::sameRoot).count(same -> same);
    int distance =
        matches
            ? Integer.MIN_VALUE
            : Shapes.sameRoot(pattern, call) ? 100 * reasons.size() - alike : PLACES;
    return new Miss(distance, Explanation.of(cited, reasons.take(SHOWN)).citing(rule));
  }

  private Explanation condition(Term pattern, List<Term> conditions, Term subject) {
    for (Term condition : conditions) {
      Term rule = Names.RULE_DELAYED.apply(HELD.apply(pattern), HELD.apply(condition));
      Term instance =
          argumentsOf(evaluate(Symbol.of("Replace").apply(HELD.apply(subject), rule)))
              .getOrElse(condition);
      Term value = evaluate(instance);
      if (!Terms.is(value, Names.TRUE)) {
        return Explanation.of(
            "matches, but the condition " + show(condition) + " does not hold",
            Explanation.of(verdict(instance, value)));
      }
    }
    return Explanation.of("matches, but a condition inside the right side does not hold");
  }

  /** Where the subject, which does not match, differs from the pattern. */
  private List<Explanation> differences(Term pattern, Term subject, String position, int depth) {
    Form form = Form.of(pattern);
    List<Term> parts = argumentsOf(pattern);
    String found =
        (position.isEmpty() ? "" : "argument " + position.substring(1) + ": ")
            + ("wanted " + show(pattern) + ", found " + show(subject));
    if (depth > DEEPEST) {
      return List.of(Explanation.of(found));
    }
    if (form == Form.PATTERN && Form.of(parts.last()) == Form.APPLICATION) {
      return differences(parts.last(), subject, position, depth + 1);
    }
    if (form == Form.PATTERN_TEST && matches(parts.head(), subject)) {
      Term test = parts.last().apply(subject);
      return List.of(Explanation.of(found + ", and " + verdict(test, evaluate(test))));
    }
    if (form == Form.CONDITION && matches(parts.head(), subject)) {
      return List.of(Explanation.of(found, condition(parts.head(), parts.tail(), subject)));
    }
    if (form != Form.APPLICATION || !headOf(pattern).equals(headOf(subject))) {
      return List.of(Explanation.of(found + headRemark(pattern, subject)));
    }
    if ((machine.symbols.attributes(headOf(pattern)) & Attributes.EQUATIONAL) != 0
        || parts.exists(UnevaluatedCalls::isVariadic)) {
      return List.of(Explanation.of(found + ", whose arguments match in no arrangement"));
    }
    List<Term> arguments = argumentsOf(subject);
    if (parts.size() != arguments.size()) {
      String counts =
          ": " + Advice.count(arguments.size(), "argument") + " in place of " + parts.size();
      return List.of(Explanation.of(found + counts));
    }
    List<Explanation> inner =
        parts
            .zip(arguments)
            .zipWithIndex(
                (pair, i) ->
                    matches(pair._1(), pair._2())
                        ? List.<Explanation>empty()
                        : differences(pair._1(), pair._2(), position + "." + (i + 1), depth + 1))
            .flatMap(each -> each);
    return inner.isEmpty()
        ? List.of(Explanation.of(found + ", where a repeated name would have two values"))
        : inner;
  }

  private String headRemark(Term pattern, Term subject) {
    Term blank = pattern;
    while (Form.of(blank) == Form.PATTERN || Form.of(blank) == Form.PATTERN_TEST) {
      blank = Form.of(blank).parts(blank).get(0);
    }
    return Form.of(blank) == Form.BLANK ? ", whose head is " + show(Terms.headOf(subject)) : "";
  }

  private static boolean isVariadic(Term pattern) {
    Term inner = pattern;
    while (List.of(Form.PATTERN, Form.PATTERN_TEST, Form.CONDITION).contains(Form.of(inner))) {
      inner = Form.of(inner).parts(inner).get(0);
    }
    return switch (Form.of(inner)) {
      case ATOM, VARIABLE, APPLICATION, BLANK, ALTERNATIVES, EXCEPT, VERBATIM, HOLD_PATTERN ->
          false;
      default -> true;
    };
  }

  private String verdict(Term test, Term value) {
    return show(test)
        + (Terms.equal(test, value) ? " is neither True nor False" : " is " + show(value));
  }

  private boolean matches(Term pattern, Term subject) {
    Term question = Symbol.of("MatchQ").apply(HELD.apply(subject), HELD.apply(pattern));
    return Terms.is(evaluate(question), Names.TRUE);
  }

  private Term evaluate(Term term) {
    return machine.run(Host.Statement.of(term)).getOrElse(Symbol.of("$Aborted"));
  }

  private String show(Term term) {
    return machine.host.brief(term, WIDTH);
  }
}
