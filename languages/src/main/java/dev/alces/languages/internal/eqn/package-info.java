/** Hoffmann and O'Donnell's equation language, with its term notations and its includes. */
@NullMarked
package dev.alces.languages.internal.eqn;

import org.jspecify.annotations.NullMarked;
