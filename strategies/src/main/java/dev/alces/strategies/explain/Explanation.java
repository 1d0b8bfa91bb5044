package dev.alces.strategies.explain;

import dev.alces.kernel.Rule;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A statement, and the statements that account for it. The wording is for people, and may change.
 */
public final class Explanation {
  private final String text;
  private final Option<Rule> rule;
  private final List<Explanation> reasons;

  private Explanation(String text, Option<Rule> rule, List<Explanation> reasons) {
    this.text = text;
    this.rule = rule;
    this.reasons = reasons;
  }

  /** The statement, on one line. */
  public String text() {
    return text;
  }

  /** The rule that the statement cites, if it cites one. */
  public Option<Rule> rule() {
    return rule;
  }

  /** The statements that account for this one, the most telling first. */
  public List<Explanation> reasons() {
    return reasons;
  }

  /** A statement that cites no rule. */
  public static Explanation of(String text, Explanation... reasons) {
    return of(text, List.of(reasons));
  }

  /** A statement that cites no rule. */
  public static Explanation of(String text, List<Explanation> reasons) {
    return new Explanation(text, Option.none(), reasons);
  }

  /** This statement, about a rule. */
  public Explanation citing(Rule cited) {
    return new Explanation(text, Option.some(cited), reasons);
  }

  /** One statement to a line, with its reasons indented below it. */
  @Override
  public String toString() {
    return text + reasons.map(reason -> ("\n" + reason).replace("\n", "\n  ")).mkString();
  }
}
