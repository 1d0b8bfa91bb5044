package dev.alces.languages.endymion.syntax;

import dev.alces.kernel.Span;
import dev.alces.kernel.Term;

/**
 * A form at the top level.
 *
 * @param shown whether its value is printed
 */
public record Statement(Term form, Span place, boolean shown) {}
