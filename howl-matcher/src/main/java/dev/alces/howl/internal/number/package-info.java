/** Exact and approximate numbers, and their arithmetic. */
@NullMarked
package dev.alces.howl.internal.number;

import org.jspecify.annotations.NullMarked;
