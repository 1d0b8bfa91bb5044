/**
 * The application operator: a depth-first search with explicit continuations and choice points. It
 * applies labelled rules itself, and hands every other strategy to the {@link
 * dev.alces.kernel.internal.search.Combinator} at its head. A search is a coroutine of the graph
 * reducer, so rules and strategies can call each other to any depth. Not API.
 */
@NullMarked
package dev.alces.kernel.internal.search;

import org.jspecify.annotations.NullMarked;
