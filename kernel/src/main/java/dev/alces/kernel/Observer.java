package dev.alces.kernel;

/**
 * Is told of each rule that a run applies, on the run's thread. An observed run uses the automaton
 * and reduces nothing early, so it sees exactly the steps that the result needs, predefined
 * equations included. An exception that it throws ends the query and propagates.
 */
@FunctionalInterface
public interface Observer {
  void step(Step step);

  /** How many nodes of each redex and result it wants to see. With 0 it gets no position either. */
  default int detail() {
    return 60;
  }
}
