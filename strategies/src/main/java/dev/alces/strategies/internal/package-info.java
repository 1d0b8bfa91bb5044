/** The combinators, each a symbol that tells the kernel's search what to do. Not API. */
@NullMarked
package dev.alces.strategies.internal;

import org.jspecify.annotations.NullMarked;
