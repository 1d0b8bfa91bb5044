/** Terms in a grammar of the user's own: Earley's parser, and a printer that reads back. */
@NullMarked
package dev.alces.languages.elan.mixfix;

import org.jspecify.annotations.NullMarked;
