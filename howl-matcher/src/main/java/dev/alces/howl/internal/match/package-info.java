/** The resumable, depth-first search for matches. */
@NullMarked
package dev.alces.howl.internal.match;

import org.jspecify.annotations.NullMarked;
