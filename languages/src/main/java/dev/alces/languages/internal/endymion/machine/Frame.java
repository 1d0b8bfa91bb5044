package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Rejection;
import org.jspecify.annotations.Nullable;

/** An entry of the control stack, which is a list on the heap. */
abstract class Frame {
  final @Nullable Frame below;

  /** How many calls are in progress. */
  final int calls;

  /** How many of them are traced. */
  final int traced;

  private Frame(@Nullable Frame below, int calls, int traced) {
    this.below = below;
    this.calls = below == null ? 0 : below.calls + calls;
    this.traced = below == null ? 0 : below.traced + traced;
  }

  /** The bottom of the stack. */
  static final class Base extends Frame {
    Base() {
      super(null, 0, 0);
    }
  }

  /** Where a function returns to. */
  static final class Call extends Frame {
    final Instruction next;
    final Environment environment;

    Call(Frame below, Instruction next, Environment environment, boolean traced) {
      super(below, 1, traced ? 1 : 0);
      this.next = next;
      this.environment = environment;
    }
  }

  /** A block or tagbody, with the height of the operand stack at its start. */
  static final class Mark extends Frame {
    final Environment environment;
    final int height;

    Mark(Frame below, Environment environment, int height) {
      super(below, 0, 0);
      this.environment = environment;
      this.height = height;
    }
  }

  /** The cleanup of a {@code protect} whose first form is running. */
  static final class Guard extends Frame {
    final Instruction cleanup;
    final Environment environment;
    final int height;

    Guard(Frame below, Instruction cleanup, Environment environment, int height) {
      super(below, 0, 0);
      this.cleanup = cleanup;
      this.environment = environment;
      this.height = height;
    }
  }

  /** A cleanup that is running, and the exit that it interrupted, if any. */
  static final class Cleaning extends Frame {
    final @Nullable Exit exit;

    Cleaning(Frame below, @Nullable Exit exit) {
      super(below, 0, 0);
      this.exit = exit;
    }
  }

  /** Cells and special variables to put back. */
  static final class Saved extends Frame {
    final Rebinding rebinding;

    Saved(Frame below, Rebinding rebinding) {
      super(below, 0, 0);
      this.rebinding = rebinding;
    }
  }

  /** A reason to unwind the stack. */
  sealed interface Exit {}

  /** A {@code return} or {@code goto}. */
  record Jump(Mark mark, Instruction target, Term value) implements Exit {}

  /** An error, which unwinds the whole stack. */
  record Failure(Rejection error) implements Exit {}
}
