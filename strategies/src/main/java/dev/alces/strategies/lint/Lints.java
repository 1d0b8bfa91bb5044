package dev.alces.strategies.lint;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.function.Function;

/**
 * Warnings about a program's rules: an overlap whose results differ, a rule that earlier ones hide,
 * a missing case, a variable that looks like a slip, and a rule that rewrites to itself. A general
 * rule after special ones, a conditional rule and a choice among labelled rules are idioms, and
 * pass. So do the rules of the standard library.
 */
public final class Lints {
  private Lints() {}

  /**
   * The warnings, in the order of the rules. The program's Java functions are never called.
   *
   * @param printer writes the examples, which may have variables
   */
  public static List<Diagnostic> of(Program program, Function<Term, String> printer) {
    var known = new Definitions(program);
    Function<Term, String> brief = Shapes.briefly(printer);
    var found = new HashMap<Rule, List<Diagnostic>>();
    var conflicts = new Conflicts(known, brief);
    var coverage = new Coverage(known);
    var callers = new Callers(known);
    for (Term head : known.heads()) {
      List<Rule> rules = known.equations(head);
      if (!rules.exists(Lints::isChecked)) {
        continue;
      }
      for (Rule rule : rules) {
        found.put(rule, isChecked(rule) ? conflicts.of(rule).toList() : List.empty());
      }
      for (Term call : coverage.missing(head).filter(callers::mayMake)) {
        Diagnostic warning =
            Diagnostic.of(rules.head().span(), "no rule applies to " + brief.apply(call))
                .withFix("add a rule for this case, unless such a call is meant to stay as it is");
        found.merge(rules.head(), List.of(warning), List::appendAll);
      }
    }
    return program
        .rules()
        .filter(Lints::isChecked)
        .flatMap(
            rule ->
                found
                    .getOrDefault(rule, List.empty())
                    .appendAll(loop(rule))
                    .appendAll(Slips.of(rule, known, brief)))
        .distinctBy(warning -> warning.at() + warning.cause());
  }

  private static boolean isChecked(Rule rule) {
    return Rules.isOwn(rule)
        && !(headOf(rule.left()) instanceof Symbol head && Reserved.isStrategy(head));
  }

  private static Option<Diagnostic> loop(Rule rule) {
    return Option.when(
        rule.label().isEmpty() && rule.left().equals(rule.right()),
        () ->
            Diagnostic.of(rule.span(), "this rule rewrites a term to itself, and so never stops")
                .withFix("change the right side; a term that is to stay as it is needs no rule"));
  }
}
