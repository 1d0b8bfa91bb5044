/** Endymion's forms as kernel terms, with their reader and printer. */
@NullMarked
package dev.alces.languages.internal.endymion.syntax;

import org.jspecify.annotations.NullMarked;
