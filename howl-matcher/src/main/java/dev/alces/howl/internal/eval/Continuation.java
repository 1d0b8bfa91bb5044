package dev.alces.howl.internal.eval;

import dev.alces.kernel.Term;

/** What is to be done with a value. */
public interface Continuation {
  /** Returns to the machine. The continuation has been taken off the stack. */
  Term resume(Term value);

  /** Called in place of {@link #resume} if the computation is left by a jump or a limit. */
  default void abandon() {}
}
