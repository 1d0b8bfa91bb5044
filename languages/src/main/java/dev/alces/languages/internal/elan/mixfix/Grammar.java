package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The productions in force. They may be made on demand, since the tower of sorts has no top. An
 * auxiliary sort has a space in its name, and messages show only the part before that.
 */
public interface Grammar {
  /** The productions of a sort that start with an operand or are empty, in order of preference. */
  List<Production> open(Sort sort);

  /**
   * Adds the other productions of a sort to a list, in order of preference.
   *
   * @param next if not null, those that start with another token may be left out
   */
  void starting(Sort sort, @Nullable Token next, List<Production> into);

  /** The prediction of nothing. The same one may serve until the open productions change. */
  Prediction noPrediction();
}
