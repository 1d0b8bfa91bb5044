package dev.alces.kernel;

import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.sorts.Labels;
import dev.alces.kernel.internal.sorts.SortCheck;
import dev.alces.kernel.internal.sorts.Type;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.text.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds what makes a rule or a term meaningless: a misused symbol or label, an unbound variable, a
 * bad pattern. It gives the first fault only, since later ones often just follow from it.
 */
final class RuleCheck implements Consumer<Closure>, IntFunction<Option<Span>> {
  private final Signature signature;
  private final Labels labels;
  private final Matcher matcher;
  private final ArrayDeque<Closure> inlineRules = new ArrayDeque<>(1);
  private Option<Span> place = Option.none();
  private @Nullable Diagnostic fault;

  RuleCheck(Signature signature, Labels labels, Matcher matcher) {
    this.signature = signature;
    this.labels = labels;
    this.matcher = matcher;
  }

  Option<Diagnostic> fault(Rule rule) {
    place = rule.span();
    Term left = rule.left();
    if (rule.label().isEmpty()
        && !(left instanceof Symbol
            || (left instanceof Application node && node.head() instanceof Symbol))) {
      report(
          "the left side of an equation must start with a symbol, and " + left + " does not",
          "turn the equation round, or give it a label");
    }
    Type subject = Type.unknown();
    Type result = rule.label().isEmpty() ? subject : Type.unknown();
    if (rule.label().isDefined()) {
      check(Reserved.head(rule), Type.strategy(subject, result));
    }
    check(rule, rule.parameters(), subject, result, false);
    return finish();
  }

  Option<Diagnostic> fault(Term term, Type sort) {
    check(term, sort);
    return finish();
  }

  private Option<Diagnostic> finish() {
    while (!inlineRules.isEmpty()) {
      Closure closure = inlineRules.pop();
      place = closure.rule.span().orElse(place);
      Type sort = Type.unknown();
      check(closure.rule, List.narrow(closure.captured), sort, sort, true);
    }
    return Option.of(fault);
  }

  private void check(Rule rule, List<Term> given, Type subject, Type result, boolean inline) {
    check(rule.left(), subject);
    Set<Variable> bound = new LinkedHashSet<>();
    for (Term pattern : given.prepend(rule.left())) {
      bound.addAll(Subterms.variables(pattern));
    }
    if (!rule.qualifications().isEmpty()) {
      if (inline || !Patterns.isDeterministic(rule, matcher)) {
        report(
            "only a rule that needs no search can have qualifications",
            "test the variable in a clause");
      }
      report(QualificationCheck.fault(rule, signature).getOrNull());
    }
    check(rule.clauses(), bound);
    check(rule.right(), result);
    requireBound(rule.right(), bound, "the right side");
  }

  private void check(List<Clause> clauses, Set<Variable> bound) {
    for (Clause clause : clauses) {
      if (clause instanceof Clause.Choose choose) {
        Set<Variable> always = null;
        for (List<Clause> branch : choose.branches()) {
          Set<Variable> inBranch = new LinkedHashSet<>(bound);
          check(branch, inBranch);
          inBranch.retainAll(always == null ? inBranch : always);
          always = inBranch;
        }
        bound.addAll(always == null ? Set.of() : always);
        continue;
      }
      Type compared = Type.unknown();
      for (Term term : clause.terms()) {
        check(term, compared);
        requireBound(term, bound, "a clause");
      }
      if (clause instanceof Clause.Where where) {
        check(where.pattern(), compared);
        bound.addAll(Subterms.variables(where.pattern()));
      }
    }
  }

  private void check(Term term, Type sort) {
    report(new SortCheck(signature, labels, this, this).check(term, sort));
  }

  private void requireBound(Term term, Set<Variable> bound, String part) {
    for (Variable variable : Subterms.variables(term)) {
      if (!bound.contains(variable) && fault == null) {
        report(
            "restriction 2: "
                + part
                + " uses the variable "
                + variable
                + ", which the left side does not bind",
            Spelling.advice(
                variable.name(),
                List.ofAll(bound).map(Variable::name),
                "bind " + variable + " on the left side"));
      }
    }
  }

  private void report(String cause, String fix) {
    report(Diagnostic.of(place, cause).withFix(fix));
  }

  private void report(@Nullable Diagnostic found) {
    fault = fault == null ? found : fault;
  }

  @Override
  public void accept(Closure inlineRule) {
    inlineRules.add(inlineRule);
  }

  /** Every subterm has the place of its rule. */
  @Override
  public Option<Span> apply(int index) {
    return place;
  }
}
