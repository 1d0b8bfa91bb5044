/** The format of the Rewrite Engines Competition. */
@NullMarked
package dev.alces.languages.internal.rec;

import org.jspecify.annotations.NullMarked;
