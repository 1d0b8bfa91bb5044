package dev.alces.kernel.internal.lowering;

/**
 * What a program extends, so that a sibling module can get at its parts. As a nested class it would
 * crash JDK 17's javadoc.
 */
public abstract class EquationHolder {
  final Equations held;

  protected EquationHolder(Equations held) {
    this.held = held;
  }
}
