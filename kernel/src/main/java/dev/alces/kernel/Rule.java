package dev.alces.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Objects;

/**
 * An immutable rewrite rule, {@code [label] left => right} with its clauses. A rule without a label
 * is an equation, which the default strategy applies anywhere. A rule with one applies only where
 * it is asked to. Two rules are equal only if they are the same object.
 */
public final class Rule {
  private final Option<String> label;
  private final Term left;
  private final Term right;
  private final List<Qualification> qualifications;
  private final List<Clause> clauses;
  private final Option<Span> span;

  private Rule(
      Option<String> label,
      Term left,
      Term right,
      List<Qualification> qualifications,
      List<Clause> clauses,
      Option<Span> span) {
    this.label = label;
    this.left = Objects.requireNonNull(left);
    this.right = Objects.requireNonNull(right);
    this.qualifications = qualifications;
    this.clauses = clauses;
    this.span = span;
  }

  /** The equation {@code left = right}. */
  public static Rule of(Term left, Term right) {
    return new Rule(Option.none(), left, right, List.empty(), List.empty(), Option.none());
  }

  public Rule labelled(String name) {
    return new Rule(Option.some(name), left, right, qualifications, clauses, span);
  }

  /** This rule with a last clause {@code if condition}: its normal form must be {@code true}. */
  public Rule when(Term condition) {
    return with(new Clause.Equal(condition, Symbol.TRUE));
  }

  /** This rule with a last clause {@code where pattern := term}. */
  public Rule where(Term pattern, Term term) {
    return with(new Clause.Where(pattern, term));
  }

  public Rule with(Clause clause) {
    return new Rule(label, left, right, qualifications, clauses.append(clause), span);
  }

  public Rule with(Qualification qualification) {
    return new Rule(label, left, right, qualifications.append(qualification), clauses, span);
  }

  /** This rule with the place that diagnostics cite for it. */
  public Rule at(Span place) {
    return new Rule(label, left, right, qualifications, clauses, Option.some(place));
  }

  public Option<String> label() {
    return label;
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

  @Override
  public String toString() {
    var text = new StringBuilder();
    for (String name : label) {
      text.append('[').append(name).append("] ");
    }
    text.append(left).append(" => ").append(right);
    for (Clause clause : clauses) {
      if (clause instanceof Clause.Equal equal) {
        text.append(" if ").append(equal.left()).append(" = ").append(equal.right());
      } else if (clause instanceof Clause.Unequal unequal) {
        text.append(" if ").append(unequal.left()).append(" <> ").append(unequal.right());
      } else if (clause instanceof Clause.Where where) {
        text.append(" where ").append(where.pattern()).append(" := ").append(where.term());
      }
    }
    return text.toString();
  }
}
