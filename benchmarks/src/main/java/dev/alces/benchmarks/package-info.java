/**
 * JMH benchmarks of the inner loops, through the public API. {@code benchmarks/jmh} runs them in
 * the folder {@code benchmarks}.
 */
@NullMarked
package dev.alces.benchmarks;

import org.jspecify.annotations.NullMarked;
