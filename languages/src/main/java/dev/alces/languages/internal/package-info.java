/** The table of notations, and the way from a file's name to its program. */
@NullMarked
package dev.alces.languages.internal;

import org.jspecify.annotations.NullMarked;
