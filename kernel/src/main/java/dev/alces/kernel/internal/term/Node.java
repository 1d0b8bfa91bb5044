package dev.alces.kernel.internal.term;

/** A vertex of the evaluator's graph: a term, or a computation that will give one. */
public abstract class Node {
  /** Read through {@link Functor#of}, so that terms inherit no member from here. */
  final Functor functor;

  protected Node(Functor functor) {
    this.functor = functor;
  }
}
