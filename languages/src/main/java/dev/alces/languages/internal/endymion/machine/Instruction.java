package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One instruction of the machine, which is linked to the next. Every form leaves one value. */
final class Instruction {
  enum Op {
    /** Pushes the operand. */
    CONSTANT,
    /** Pushes slot {@code index} of the environment {@code count} levels up. */
    LOCAL,
    SET_LOCAL,
    /** Pushes the value of the operand, a {@link Global}. */
    GLOBAL,
    SET_GLOBAL,
    POP,
    /** Does nothing; it is where jumps go. */
    LABEL,
    JUMP,
    /** Pops a condition, and jumps to the operand if it is false. */
    UNLESS,
    /** Pops a condition, and jumps to the operand if it is true. */
    WHEN,
    /** Calls the value that lies under {@code count} arguments. */
    CALL,
    /** Applies the operand, a {@link Primitive}, to {@code count} arguments. */
    PRIMITIVE,
    /** Pushes a function for the operand, a {@link Closure.Code}. */
    CLOSURE,
    RETURN,
    /** Pops {@code count} values into a new environment. */
    BIND,
    UNBIND,
    /**
     * Saves and sets the operand's {@link Rebinding places}, whose parts are in the environment.
     */
    REBIND,
    RESTORE,
    /** Makes a new environment that can be jumped to, until {@link #UNMARK}. */
    MARK,
    UNMARK,
    /** Pops a value, unwinds to the mark {@code count} levels up, and takes it to the operand. */
    EXIT,
    /** Makes the operand the cleanup of the code that follows. */
    PROTECT,
    /** Ends protected code that was not left by a jump. The cleanup follows. */
    UNPROTECT,
    /** Ends a cleanup, and goes on with whatever it interrupted. */
    RESUME,
    /** Defines the macro that the operand is. */
    DEFINE,
    /** Raises the operand, a {@link Fault}. */
    FAIL,
    /** Pops the two conditions under which the operand, a {@link Global}, is traced. */
    TRACE,
    TRACE_ENTRY,
    TRACE_EXIT,
    HALT
  }

  final Op op;
  final Span place;
  final int count;
  final int index;
  private final @Nullable Object operand;

  /** Set when the next one is emitted. */
  Instruction next = this;

  Instruction(Op op, Span place, int count, int index, @Nullable Object operand) {
    this.op = op;
    this.place = place;
    this.count = count;
    this.index = index;
    this.operand = operand;
  }

  Instruction(Op op, Span place) {
    this(op, place, 0, 0, null);
  }

  Object operand() {
    return Objects.requireNonNull(operand);
  }

  Instruction target() {
    return (Instruction) operand();
  }
}
