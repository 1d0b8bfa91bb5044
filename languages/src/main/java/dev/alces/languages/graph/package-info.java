/** Draws a derivation graph. {@link dev.alces.languages.graph.Drawings} is the way in. */
@NullMarked
package dev.alces.languages.graph;

import org.jspecify.annotations.NullMarked;
