/** The built-in functions, in families. */
@NullMarked
package dev.alces.howl.internal.builtins;

import org.jspecify.annotations.NullMarked;
