package dev.alces.kernel.internal.automaton;

/** One symbol of a rule's string. */
public sealed interface Probe {
  /** Makes the subject root-stable, and goes on if the label accepts it. */
  record Test(Expr subject, Label label) implements Probe {}

  /** The points at which a step is counted. */
  enum Mark implements Probe {
    /** The left side has matched. Without fuel, the call is suspended here. */
    STEP,
    /** The left side of an unfolded rule has matched. It follows a {@link #STEP}. */
    COUNT,
    /** No step, but the call goes on from here only if it is needed and has stack left. */
    GUARD
  }
}
