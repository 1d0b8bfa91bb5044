package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Rule;
import dev.alces.kernel.internal.automaton.Procedure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one label and number of parameters. Its procedures take the label's arguments and
 * then the subject, all of them normal.
 *
 * @param index has a row for the free top of each rule; null if the rules are few
 */
public record RuleSet(List<Member> members, @Nullable Procedure index) {
  /**
   * A rule of the label.
   *
   * @param procedure gives the right side or {@link Lexicon#failed}; null if that takes a search
   */
  public record Member(Rule rule, @Nullable Procedure procedure) {}
}
