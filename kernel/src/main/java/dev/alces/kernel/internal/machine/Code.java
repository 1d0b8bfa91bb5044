package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.term.Node;
import org.jspecify.annotations.Nullable;

/** A generated class, which holds the methods of some procedures and shapes. */
public abstract class Code {
  /**
   * The compiled form of all that follows one step of a large automaton. Rules that differ only in
   * their constants share the method.
   */
  public static final class Shape {
    public final int unit;
    public final Object[] constants;

    public Shape(int unit, Object[] constants) {
      this.unit = unit;
      this.constants = constants;
    }
  }

  /** Runs a procedure on a suspension's three fields, or a shape on a {@link Frame}. */
  public abstract Node enter(
      Machine machine,
      int depth,
      int unit,
      @Nullable Node first,
      @Nullable Node second,
      @Nullable Node third);
}
