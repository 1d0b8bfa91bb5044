/** Programs that use Alces as a library. Each has a {@code main} and is run by a test. */
@NullMarked
package dev.alces.examples;

import org.jspecify.annotations.NullMarked;
