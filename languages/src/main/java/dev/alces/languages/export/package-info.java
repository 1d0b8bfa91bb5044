/**
 * Writes a program's rules for other tools. {@link dev.alces.languages.export.Export} is the way
 * in.
 */
@NullMarked
package dev.alces.languages.export;

import org.jspecify.annotations.NullMarked;
