/** Parsers and printers of terms in prefix form, and what front ends share in building rules. */
@NullMarked
package dev.alces.languages.internal.syntax;

import org.jspecify.annotations.NullMarked;
