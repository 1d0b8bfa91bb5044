/**
 * Hoffmann and O'Donnell's equation language, with terms in standard or LISP notation. Not part of
 * the API.
 */
@NullMarked
package dev.alces.languages.eqn;

import org.jspecify.annotations.NullMarked;
