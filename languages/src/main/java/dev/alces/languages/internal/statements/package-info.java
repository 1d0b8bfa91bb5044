/**
 * What the notations share whose programs are statements that run in order, each under the
 * definitions made so far.
 */
@NullMarked
package dev.alces.languages.internal.statements;

import org.jspecify.annotations.NullMarked;
