package dev.alces.kernel;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A symbol's definition in Java. It runs on a thread of the run, after the symbol's rules have
 * failed, and never speculatively. An exception that it throws propagates to the run's caller.
 */
@FunctionalInterface
public interface Builtin {
  /**
   * The term that replaces the call and is reduced further, or none to leave the call as it is.
   *
   * @param arguments normal forms
   */
  Option<Term> apply(List<Term> arguments);
}
