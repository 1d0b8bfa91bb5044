/**
 * Targets for Jazzer. Each gives arbitrary bytes to one parser through the public API, and fails
 * unless the answer is a result or a diagnostic. {@code fuzz/run} starts one.
 */
@NullMarked
package dev.alces.fuzz;

import org.jspecify.annotations.NullMarked;
