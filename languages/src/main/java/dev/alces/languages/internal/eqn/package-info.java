/**
 * Hoffmann and O'Donnell's equation language, with its term notations and its includes. Not part of
 * the API.
 */
@NullMarked
package dev.alces.languages.internal.eqn;

import org.jspecify.annotations.NullMarked;
