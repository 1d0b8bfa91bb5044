/** The terms that the steps of a strategy reach, and the steps between them. */
@NullMarked
package dev.alces.strategies.graph;

import org.jspecify.annotations.NullMarked;
