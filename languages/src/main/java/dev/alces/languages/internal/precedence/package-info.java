/** Operator-precedence parsing, for the notations whose operators are fixed. */
@NullMarked
package dev.alces.languages.internal.precedence;

import org.jspecify.annotations.NullMarked;
