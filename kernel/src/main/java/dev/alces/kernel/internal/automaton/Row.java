package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One left side of a rule, with its clauses, as a string of probes; and the result if all hold.
 *
 * @param rule null in a row that stands for no rule
 */
public record Row(Origin origin, @Nullable Rule rule, List<Probe> probes, Expr result) {
  /** What a row stands for. */
  public enum Origin {
    EQUATION,
    /** An equation class. */
    PREDEFINED,
    /** The call of a Java function, or the reduction of a shared term. */
    INTERNAL,
    /** No rule applies, so the call is its own root-stable form. */
    STUCK
  }

  public Row with(List<Probe> otherProbes, Expr otherResult) {
    return new Row(origin, rule, otherProbes, otherResult);
  }

  /** The tests of the left side, in preorder. */
  public List<Probe.Test> leftSide() {
    var tests = new ArrayList<Probe.Test>();
    for (Probe probe : probes) {
      if (!(probe instanceof Probe.Test test)) {
        break;
      }
      tests.add(test);
    }
    return tests;
  }
}
