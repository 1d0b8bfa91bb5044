/** Finds rules that are legal, but probably not what was meant. */
@NullMarked
package dev.alces.strategies.lint;

import org.jspecify.annotations.NullMarked;
