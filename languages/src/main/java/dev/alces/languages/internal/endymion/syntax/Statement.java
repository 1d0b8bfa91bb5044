package dev.alces.languages.internal.endymion.syntax;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;

/**
 * A form at the top level.
 *
 * @param shown whether its value is printed
 */
public record Statement(Term form, Span place, boolean shown) {
  /** A query that comes as a term, and may never have been a text. */
  public static Statement of(Term form) {
    return new Statement(form, Forms.placeOf(form, Source.of("<query>", "").span(0, 0)), true);
  }
}
