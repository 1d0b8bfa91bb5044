/** Characters in and out: reading sources, scanning them, and writing bytes. */
@NullMarked
package dev.alces.languages.internal.text;

import org.jspecify.annotations.NullMarked;
