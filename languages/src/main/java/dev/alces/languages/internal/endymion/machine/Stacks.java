package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Where one evaluation stands: its operands, its frames and its environment, all on the heap. */
final class Stacks {
  static final Term[] NO_SLOTS = {};

  private static final int FIRST_CAPACITY = 64;

  Frame frame = new Frame.Base();
  Environment environment = new Environment(NO_SLOTS, null);
  private Term[] stack = new Term[FIRST_CAPACITY];
  private int height;

  void push(Term value) {
    if (height == stack.length) {
      stack = Arrays.copyOf(stack, 2 * height);
    }
    stack[height++] = value;
  }

  Term top() {
    return stack[height - 1];
  }

  Term pop() {
    return stack[--height];
  }

  Term[] pop(int count) {
    Term[] values = new Term[count];
    height -= count;
    System.arraycopy(stack, height, values, 0, count);
    return values;
  }

  /** The operand that lies under so many others. */
  Term under(int count) {
    return stack[height - count - 1];
  }

  void setUnder(int count, Term value) {
    stack[height - count - 1] = value;
  }

  void removeUnder(int count) {
    System.arraycopy(stack, height - count, stack, height - count - 1, count);
    height--;
  }

  /** A view of the top operands. */
  List<Term> top(int count) {
    return Arrays.asList(stack).subList(height - count, height);
  }

  /** Starts a block or tagbody. */
  void mark() {
    environment = new Environment(NO_SLOTS, environment);
    var mark = new Frame.Mark(frame, environment, height);
    environment.mark = mark;
    frame = mark;
  }

  /** Starts the first form of a {@code protect}. */
  void guard(Instruction cleanup) {
    frame = new Frame.Guard(frame, cleanup, environment, height);
  }

  /** Leaves frames until the exit is complete, or a cleanup has to run first. */
  Instruction unwind(Frame.Exit exit) {
    while (true) {
      if (exit instanceof Frame.Jump jump && frame == jump.mark()) {
        environment = jump.mark().environment;
        height = jump.mark().height;
        push(jump.value());
        return jump.target();
      }
      if (frame.below == null) {
        throw ((Frame.Failure) exit).error();
      }
      if (discard() instanceof Frame.Guard guard) {
        environment = guard.environment;
        height = guard.height;
        frame = new Frame.Cleaning(frame, exit);
        return guard.cleanup;
      }
    }
  }

  /** Takes the top frame off, and ends what it stands for. */
  Frame discard() {
    Frame top = frame;
    frame = Objects.requireNonNull(top.below);
    if (top instanceof Frame.Mark mark) {
      mark.environment.mark = null;
    } else if (top instanceof Frame.Saved saved) {
      saved.rebinding.restore();
    }
    return top;
  }

  /** Takes all frames off, without running a cleanup. */
  void abandon() {
    stack = NO_SLOTS;
    environment = new Environment(NO_SLOTS, null);
    while (frame.below != null) {
      discard();
    }
  }
}
