/** The {@code .wl} notation: a subset of the Wolfram Language. */
@NullMarked
package dev.alces.languages.internal.wolfram;

import org.jspecify.annotations.NullMarked;
