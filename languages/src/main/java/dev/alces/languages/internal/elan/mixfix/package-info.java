/** Terms in a grammar of the user's own: Earley's parser, and a printer that reads back. */
@NullMarked
package dev.alces.languages.internal.elan.mixfix;

import org.jspecify.annotations.NullMarked;
