/** The format of the Rewrite Engines Competition. Not part of the API. */
@NullMarked
package dev.alces.languages.internal.rec;

import org.jspecify.annotations.NullMarked;
