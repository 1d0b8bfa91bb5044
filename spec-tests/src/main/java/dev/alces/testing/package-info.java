/**
 * A kit for testing laws of strategies with jqwik: arbitrary terms and strategies that shrink, and
 * assertions that know when a law was hardly tested. Start at {@link dev.alces.testing.LawKit}.
 */
@NullMarked
package dev.alces.testing;

import org.jspecify.annotations.NullMarked;
