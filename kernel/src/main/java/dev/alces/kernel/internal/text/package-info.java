/** Wording that diagnostics share. Not API. */
@NullMarked
package dev.alces.kernel.internal.text;

import org.jspecify.annotations.NullMarked;
