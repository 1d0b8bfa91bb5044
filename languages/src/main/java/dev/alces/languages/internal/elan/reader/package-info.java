/** Reads modules, logic descriptions and specifications into a theory, in one pass. */
@NullMarked
package dev.alces.languages.internal.elan.reader;

import org.jspecify.annotations.NullMarked;
