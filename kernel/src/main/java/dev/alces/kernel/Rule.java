package dev.alces.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Objects;
import java.util.function.Function;

/**
 * An immutable rewrite rule, {@code [label(parameters)] left => right} with its clauses. A rule
 * without a label is an equation, which the default strategy applies anywhere. The rules with one
 * label define a {@linkplain StrategyTerms#label strategy}, and apply only where it is asked for.
 * Two rules are equal only if they are the same object.
 */
public final class Rule {
  private final Option<String> label;
  private final List<Term> parameters;
  private final Term left;
  private final Term right;
  private final List<Qualification> qualifications;
  private final List<Clause> clauses;
  private final Option<Span> span;

  private Rule(
      Option<String> label,
      List<Term> parameters,
      Term left,
      Term right,
      List<Qualification> qualifications,
      List<Clause> clauses,
      Option<Span> span) {
    this.label = label;
    this.parameters = parameters;
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
    this.qualifications = qualifications;
    this.clauses = clauses;
    this.span = span;
  }

  /** The equation {@code left = right}. */
  public static Rule of(Term left, Term right) {
    return new Rule(
        Option.none(), List.empty(), left, right, List.empty(), List.empty(), Option.none());
  }

  /** This rule with a label. The parameters are patterns for the label's arguments. */
  public Rule labelled(String name, Term... patterns) {
    return new Rule(
        Option.some(name), List.of(patterns), left, right, qualifications, clauses, span);
  }

  /** This rule without its label and parameters. */
  public Rule unlabelled() {
    return label.isEmpty()
        ? this
        : new Rule(Option.none(), List.empty(), left, right, qualifications, clauses, span);
  }

  /** This rule with a last clause {@code if condition}: its normal form must be {@code true}. */
  public Rule when(Term condition) {
    return with(new Clause.Equal(condition, Symbol.TRUE));
  }

  /** This rule with a last clause {@code where pattern := term}. */
  public Rule where(Term pattern, Term term) {
    return with(new Clause.Where(pattern, term));
  }

  /** This rule with a last clause. */
  public Rule with(Clause clause) {
    return withClauses(clauses.append(clause));
  }

  /** This rule with a further qualification. */
  public Rule with(Qualification qualification) {
    return withQualifications(qualifications.append(qualification));
  }

  /** This rule with these qualifications in place of its own. */
  public Rule withQualifications(List<Qualification> others) {
    return new Rule(label, parameters, left, right, others, clauses, span);
  }

  /** This rule with these clauses in place of its own. */
  public Rule withClauses(List<Clause> others) {
    return new Rule(label, parameters, left, right, qualifications, others, span);
  }

  /** This rule with other sides. */
  public Rule withSides(Term otherLeft, Term otherRight) {
    return new Rule(label, parameters, otherLeft, otherRight, qualifications, clauses, span);
  }

  /** This rule with the place that diagnostics cite for it. */
  public Rule at(Span place) {
    return new Rule(label, parameters, left, right, qualifications, clauses, Option.some(place));
  }

  public Option<String> label() {
    return label;
  }

  public List<Term> parameters() {
    return parameters;
  }

  public Term left() {
    return left;
  }

  public Term right() {
    return right;
  }

  public List<Qualification> qualifications() {
    return qualifications;
  }

  public List<Clause> clauses() {
    return clauses;
  }

  public Option<Span> span() {
    return span;
  }

  /** The rule on one line, with its terms written by the printer. */
  public String toString(Function<Term, String> printer) {
    String arguments = parameters.isEmpty() ? "" : parameters.map(printer).mkString("(", ", ", ")");
    String prefix = label.isEmpty() ? "" : "[" + label.get() + arguments + "] ";
    return prefix + printer.apply(left) + " => " + printer.apply(right) + show(clauses, printer);
  }

  @Override
  public String toString() {
    return toString(Term::toString);
  }

  private static String show(List<Clause> clauses, Function<Term, String> printer) {
    var text = new StringBuilder();
    for (Clause clause : clauses) {
      if (clause instanceof Clause.Where where) {
        text.append(" where ").append(printer.apply(where.pattern()));
        text.append(" := ").append(printer.apply(where.term()));
      } else if (clause instanceof Clause.Choose choose) {
        text.append(
            choose
                .branches()
                .map(branch -> " try" + show(branch, printer))
                .mkString(" choose", "", " end"));
      } else {
        text.append(
            clause
                .terms()
                .map(printer)
                .mkString(" if ", clause instanceof Clause.Equal ? " = " : " <> ", ""));
      }
    }
    return text.toString();
  }
}
