/**
 * Laws about strategies, and what one case shows about a law. Nothing here needs a test library.
 * Start at {@link dev.alces.strategies.laws.Law}.
 */
@NullMarked
package dev.alces.strategies.laws;

import org.jspecify.annotations.NullMarked;
