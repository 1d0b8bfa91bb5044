/** Patterns, prepared once from the terms that spell them. */
@NullMarked
package dev.alces.howl.internal.pattern;

import org.jspecify.annotations.NullMarked;
