/** A term notation that is added to Alces from outside. */
@NullMarked
package dev.alces.examples.notation;

import org.jspecify.annotations.NullMarked;
