/**
 * Strategies as first-class values, after Borovanský, Kirchner, Kirchner and Ringeissen, "Rewriting
 * with strategies in ELAN: a functional semantics", sections 3 to 6. Results are ordered sequences
 * with repeats, where the paper has sets. Start at {@link dev.alces.strategies.Strategy}.
 */
@NullMarked
package dev.alces.strategies;

import org.jspecify.annotations.NullMarked;
