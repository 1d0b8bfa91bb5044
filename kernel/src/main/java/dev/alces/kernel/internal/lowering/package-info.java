/** Turns a program's equations into procedures, whose rows the automaton is built from. Not API. */
@NullMarked
package dev.alces.kernel.internal.lowering;

import org.jspecify.annotations.NullMarked;
