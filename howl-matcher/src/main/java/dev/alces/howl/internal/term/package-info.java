/** Terms with many arguments: persistent argument lists, multisets, and the theory of heads. */
@NullMarked
package dev.alces.howl.internal.term;

import org.jspecify.annotations.NullMarked;
