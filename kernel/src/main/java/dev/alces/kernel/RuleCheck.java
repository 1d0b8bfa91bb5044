package dev.alces.kernel;

import dev.alces.kernel.internal.restrictions.Restrictions;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.text.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds what makes a rule meaningless: a misused symbol, an unbound variable, a bad pattern. */
final class RuleCheck {
  /** The most left sides that the qualifications of one rule may stand for. */
  private static final int MOST_LEFT_SIDES = 100_000;

  private final Rule rule;
  private final Signature signature;
  private final Set<Variable> bound = new LinkedHashSet<>();
  private final ArrayList<Diagnostic> faults = new ArrayList<>();

  private RuleCheck(Rule rule, Signature signature) {
    this.rule = rule;
    this.signature = signature;
  }

  /** The first fault of the rule. Later ones often only follow from it. */
  static Option<Diagnostic> fault(Rule rule, Signature signature) {
    var check = new RuleCheck(rule, signature);
    check.run();
    return check.faults.isEmpty() ? Option.none() : Option.some(check.faults.get(0));
  }

  private void run() {
    Term left = rule.left();
    if (rule.label().isEmpty() && !(left instanceof Symbol || left instanceof Application)) {
      report(
          "the left side of an equation must start with a symbol, and " + left + " does not",
          "turn the equation round, or apply a symbol to " + left);
    }
    Option<Sort> sort = check(left, Option.none());
    bound.addAll(Subterms.variables(left));
    checkQualifications();
    for (Clause clause : rule.clauses()) {
      Option<Sort> compared = Option.none();
      for (Term term : clause.terms()) {
        compared = check(term, compared);
        requireBound(term, "a clause");
      }
      if (clause instanceof Clause.Where where) {
        check(where.pattern(), compared);
        bound.addAll(Subterms.variables(where.pattern()));
      }
    }
    check(rule.right(), sort);
    requireBound(rule.right(), "the right side");
  }

  private Option<Sort> check(Term term, Option<Sort> expected) {
    if (rule.label().isEmpty()) {
      for (Term subterm : Subterms.of(term)) {
        if ((subterm instanceof Application application && !(application.head() instanceof Symbol))
            || (subterm instanceof Variable variable && variable.isSequence())) {
          report(
              "an equation takes only symbols as heads, and no sequence variable",
              "give the rule a label, or write the application with a symbol such as apply");
        }
      }
    }
    var sort = signature.check(term, expected, index -> rule.span());
    if (sort.isLeft()) {
      faults.add(sort.getLeft());
    }
    return sort.getOrElse(Option.none());
  }

  private void requireBound(Term term, String part) {
    for (Variable variable : Subterms.variables(term)) {
      if (!bound.contains(variable) && faults.isEmpty()) {
        String bind = "bind " + variable + " on the left side";
        report(
            "restriction 2: "
                + part
                + " uses the variable "
                + variable
                + ", which the left side does not bind",
            Spelling.closest(variable.name(), List.ofAll(bound).map(Variable::name))
                .fold(() -> bind, name -> "write " + name + ", or " + bind));
      }
    }
  }

  private void checkQualifications() {
    if (rule.qualifications().isEmpty()) {
      return;
    }
    var whole = new Qualification.Like(rule.left(), rule.qualifications());
    var patterns = new ArrayList<Qualification.Like>();
    var pending = new ArrayDeque<Qualification.Like>();
    pending.add(whole);
    while (!pending.isEmpty()) {
      Qualification.Like like = pending.pop();
      patterns.add(like);
      Set<Variable> unqualified = new HashSet<>(Subterms.variables(like.pattern()));
      for (Qualification qualification : like.qualifications()) {
        Variable variable = qualification.variable();
        if (!unqualified.remove(variable) || qualification.forms().isEmpty()) {
          report(
              variable
                  + " must occur in the term that it qualifies, and have exactly one qualification",
              "qualify a variable of a nested term right after that term, and join forms with either");
        }
        for (Qualification.Form form : qualification.forms()) {
          if (form instanceof Qualification.Like inner) {
            check(inner.pattern(), variable.sort());
            Restrictions.repeatedVariable(rule, inner.pattern()).forEach(faults::add);
            pending.add(inner);
          }
        }
      }
    }
    if (countLeftSides(patterns) > MOST_LEFT_SIDES) {
      report(
          "the qualifications stand for more than " + MOST_LEFT_SIDES + " left sides",
          "test the variables one at a time, each with a symbol of its own");
    }
  }

  /** The number for the first pattern. Each pattern must come before those that it contains. */
  private static double countLeftSides(java.util.List<Qualification.Like> patterns) {
    var counts = new IdentityHashMap<Qualification.Form, Double>();
    double product = 1;
    for (int i = patterns.size() - 1; i >= 0; i--) {
      product = 1;
      var occurrences = Subterms.variables(patterns.get(i).pattern());
      for (Qualification qualification : patterns.get(i).qualifications()) {
        double sum = 0;
        for (Qualification.Form form : qualification.forms()) {
          boolean two =
              form instanceof Qualification.InClass in && in.symbols() == SymbolClass.TRUTH_VALUES;
          sum += counts.getOrDefault(form, two ? 2.0 : 1.0);
        }
        product *= Math.pow(sum, Collections.frequency(occurrences, qualification.variable()));
      }
      counts.put(patterns.get(i), product);
    }
    return product;
  }

  private void report(String cause, String fix) {
    faults.add(Diagnostic.of(rule.span(), cause).withFix(fix));
  }
}
