package dev.alces.strategies.explain;

import dev.alces.kernel.Rule;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A statement, and the statements that account for it. The wording is for people, and may change.
 *
 * @param rule the rule that the statement cites, if it cites one
 */
public record Explanation(String text, Option<Rule> rule, List<Explanation> reasons) {
  public static Explanation of(String text, Explanation... reasons) {
    return of(text, List.of(reasons));
  }

  public static Explanation of(String text, List<Explanation> reasons) {
    return new Explanation(text, Option.none(), reasons);
  }

  /** One statement to a line, with its reasons indented below it. */
  @Override
  public String toString() {
    return text + reasons.map(reason -> ("\n" + reason).replace("\n", "\n  ")).mkString();
  }
}
