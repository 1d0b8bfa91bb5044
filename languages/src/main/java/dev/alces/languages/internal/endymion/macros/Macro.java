package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.endymion.syntax.Name;

/**
 * A macro, as rules of one label. The first rule whose clauses hold gives the expansion.
 *
 * @param required how many arguments it takes, or at least takes if it is variadic
 */
record Macro(Name name, String label, int required, boolean variadic, Span place) {}
