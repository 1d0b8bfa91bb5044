/** Macros as kernel rules, and their expansion as a strategy. */
@NullMarked
package dev.alces.languages.internal.endymion.macros;

import org.jspecify.annotations.NullMarked;
