/**
 * The {@code .edy} notation, after <i>The Endymion compiler</i> (INRIA). A statement is read, its
 * macros are expanded by rewriting, and the result is compiled and run.
 */
@NullMarked
package dev.alces.languages.internal.endymion;

import org.jspecify.annotations.NullMarked;
