/**
 * The evaluation sequence of the Wolfram Language, on a machine whose stack is on the heap.
 *
 * <p>A method that may have to evaluate something returns <i>to the machine</i>: it pushes what is
 * to be done afterwards, and its result is the value for whatever is then on top of the stack. Such
 * a result must be returned at once, and never be looked at.
 */
@NullMarked
package dev.alces.howl.internal.eval;

import org.jspecify.annotations.NullMarked;
