/** The canonical order, and the normal forms of sums, products and powers. */
@NullMarked
package dev.alces.howl.internal.algebra;

import org.jspecify.annotations.NullMarked;
