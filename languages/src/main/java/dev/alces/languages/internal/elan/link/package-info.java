/** Turns a theory into a kernel program: resolves labels, and supplies the primitives. */
@NullMarked
package dev.alces.languages.internal.elan.link;

import org.jspecify.annotations.NullMarked;
