package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import io.vavr.control.Option;
import java.util.List;

/**
 * The chosen reading of a text.
 *
 * @param goal the index of the goal that it meets
 * @param terms the goal's operands
 * @param cost the sum of the costs of its productions
 * @param coercions how many coercions it has
 * @param doubt a warning, if the text is ambiguous
 * @param readings the chosen operands and then those of rival readings, made on demand
 */
public record Parse(
    int goal,
    List<Term> terms,
    int cost,
    int coercions,
    Option<Diagnostic> doubt,
    Iterable<List<Term>> readings) {
  public boolean isBetterThan(Parse other) {
    return cost != other.cost ? cost < other.cost : coercions < other.coercions;
  }
}
