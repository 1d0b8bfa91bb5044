/** Says why a rule did not fire: why a result is stuck, and why a strategy fails. */
@NullMarked
package dev.alces.strategies.explain;

import org.jspecify.annotations.NullMarked;
