package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;

/** A computation that keeps its own state when it halts. It lies inside a suspension. */
public abstract class Coroutine extends Node {
  protected Coroutine() {
    super(Functor.SUSPENDED);
  }

  /** Goes on, to the value or to the next halt. */
  protected abstract Node resume(Machine machine, int depth);

  protected final Suspension suspended() {
    return new Suspension(Procedure.RESUME, this, null, null);
  }
}
