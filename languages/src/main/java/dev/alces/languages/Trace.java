package dev.alces.languages;

import dev.alces.kernel.Observer;
import dev.alces.kernel.Span;
import dev.alces.kernel.Step;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.RuleText;
import io.vavr.collection.List;
import java.util.function.Consumer;

/**
 * Describes each step of a run on a line, in a script's notation: the step's number, the rule's
 * place and label, the position, the redex and its result. Large terms are shortened with {@code
 * ...}. Rules that have no place, and those of ELAN's standard library, are left out. A trace
 * serves one run at a time.
 *
 * <pre>{@code
 * peano.program().run(RunOptions.defaults().withObserver(Trace.of(peano, System.err::println)));
 * // 2. peano.eqn:7 at 1: plus(zero, zero) => zero
 * }</pre>
 */
public final class Trace implements Observer {
  private static final int MOST_NODES = 30;
  private static final int LONGEST_TERM = 400;

  /** A longer position shows only its two ends. */
  private static final int LONGEST_POSITION = 12;

  private final Script script;
  private final Consumer<String> lines;
  private long steps;

  private Trace(Script script, Consumer<String> lines) {
    this.script = script;
    this.lines = lines;
  }

  /** A trace that gives each line, without a line end, to the consumer. */
  public static Trace of(Script script, Consumer<String> lines) {
    return new Trace(script, lines);
  }

  @Override
  public void step(Step step) {
    Span place = step.rule().span().getOrNull();
    if (place == null || RuleText.isInLibrary(place)) {
      return;
    }
    var line = new StringBuilder().append(++steps).append(". ").append(RuleText.line(place));
    for (String label : RuleText.label(step.rule())) {
      line.append(" [").append(label).append(']');
    }
    for (List<Integer> position : step.position()) {
      line.append(" at ").append(show(position));
    }
    line.append(": ").append(show(step.redex())).append(" => ").append(show(step.result()));
    lines.accept(line.toString());
  }

  @Override
  public int detail() {
    return MOST_NODES;
  }

  private String show(Term term) {
    return Advice.shortened(script.print(term).replace('\n', ' '), LONGEST_TERM);
  }

  private static String show(List<Integer> position) {
    int depth = position.size();
    if (depth <= LONGEST_POSITION) {
      return depth == 0 ? "root" : position.mkString(".");
    }
    int end = LONGEST_POSITION / 3;
    return position.take(end).mkString(".")
        + "..."
        + position.drop(depth - end).mkString(".")
        + " (depth "
        + depth
        + ")";
  }
}
