/** Rules in the form in which they are tried: prepared, ordered and indexed. */
@NullMarked
package dev.alces.howl.internal.rules;

import org.jspecify.annotations.NullMarked;
