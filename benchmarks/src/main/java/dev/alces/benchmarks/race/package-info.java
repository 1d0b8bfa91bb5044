/** The race of whole processes against Maude, which {@code benchmarks/race} starts. */
@NullMarked
package dev.alces.benchmarks.race;

import org.jspecify.annotations.NullMarked;
