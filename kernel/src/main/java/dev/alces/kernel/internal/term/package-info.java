/**
 * How terms are laid out, compared and walked. The evaluator's finished nodes are these same
 * objects. Not API.
 */
@NullMarked
package dev.alces.kernel.internal.term;

import org.jspecify.annotations.NullMarked;
