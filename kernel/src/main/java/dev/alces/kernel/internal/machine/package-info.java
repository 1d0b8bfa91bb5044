/**
 * The lazy graph reducer: suspensions, the driver that forces them, and the interpreter of the
 * automaton.
 *
 * <p>Every piece of code, interpreted or compiled, obeys one protocol. It is given a depth, which
 * is the stack that it may still use, and it spends fuel on each step. Where either runs out it
 * halts, and returns a suspension for the rest of its work. Its callers then do the same, so the
 * Java stack turns into graph, and the driver goes on from there. This one mechanism gives
 * unbounded recursion on a small stack, tail calls, limits, and the budget of a speculation. Not
 * API.
 */
@NullMarked
package dev.alces.kernel.internal.machine;

import org.jspecify.annotations.NullMarked;
