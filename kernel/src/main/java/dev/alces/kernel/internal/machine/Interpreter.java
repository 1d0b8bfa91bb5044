package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Word;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs an automaton by its tables. A test makes its subject root-stable by running the subject's
 * own automaton, which stands in for the paper's failure edges: without a conflict, the two make
 * the same moves. A result is built as graph, with every call suspended.
 */
public final class Interpreter {
  /** The bytes of Java stack that one call takes, at most. */
  private static final int FRAME = 320;

  private static final int SEED_STEPS = 4096;

  private static final Object[] NO_CONSTANTS = {};

  private Interpreter() {}

  /**
   * Runs a call from a state.
   *
   * @param shapes for each state by its index, the compiled code that follows it, if any
   */
  public static Node run(
      Machine machine,
      int depth,
      State state,
      Node[] slots,
      Code.@Nullable Shape @Nullable [] shapes) {
    slots = build(machine, depth, state, slots);
    return proceed(machine, depth - FRAME, state, slots, shapes);
  }

  /** Runs a call that has no compiled code, and takes its arguments from it. */
  static Node enter(Machine machine, int depth, Procedure procedure, Suspension call) {
    return switch (procedure.id) {
      case Procedure.RESUME ->
          ((Coroutine) Objects.requireNonNull(call.takeFirst())).resume(machine, depth);
      case Procedure.NORMALIZE ->
          Normalizer.normalize(machine, depth, Objects.requireNonNull(call.takeFirst()));
      case Procedure.NORMALIZE_REST ->
          Normalizer.resume(machine, depth, call.takeFirst(), call.takeSecond(), call.takeThird());
      case Procedure.EQUAL ->
          Normalizer.equal(
              machine,
              depth,
              Objects.requireNonNull(call.takeFirst()),
              Objects.requireNonNull(call.takeSecond()));
      default -> enter(machine, depth, procedure, slots(procedure, call));
    };
  }

  private static Node[] slots(Procedure procedure, Suspension call) {
    Node[] slots =
        new Node[procedure.primitive != null ? procedure.arity : procedure.automaton().frameSize];
    if (procedure.arity > Suspension.INLINE) {
      Node[] packed = ((Compound.Wide) Objects.requireNonNull(call.takeFirst())).children;
      System.arraycopy(packed, 0, slots, 0, packed.length);
    } else {
      for (int i = 0; i < procedure.arity; i++) {
        slots[i] =
            Objects.requireNonNull(
                i == 0 ? call.takeFirst() : i == 1 ? call.takeSecond() : call.takeThird());
      }
    }
    return slots;
  }

  private static Node enter(Machine machine, int depth, Procedure procedure, Node[] slots) {
    if (procedure.primitive == null) {
      return run(machine, depth, procedure.automaton().start(), slots, null);
    }
    if (!machine.mayProceed(depth)) {
      return Suspension.of(procedure.id, slots);
    }
    if (procedure.primitive instanceof Equations.Race race) {
      return Race.run(machine, depth, procedure, race, slots);
    }
    return procedure.primitive instanceof Equations.Memo memo
        ? machine.recall(memo.body(), slots)
        : machine.outside.call(procedure, slots, depth);
  }

  /**
   * Runs a call of a large symbol. While its tests find their subjects evaluated, it only follows
   * edges, and so is quick to compile and to run.
   */
  public static Node lookUp(
      Machine machine, int depth, State start, Node[] slots, Code.@Nullable Shape[] shapes) {
    State state = start;
    while (state.kind == State.Kind.TEST && state.restartable) {
      Op[] parts = state.prelude;
      for (int i = 0; i < parts.length; i++) {
        slots[state.scope + i] =
            ((Compound) slots[parts[i].operands[0]]).child(parts[i].expr.index);
      }
      if (slots[state.slot] instanceof Suspension) {
        break;
      }
      state = state.after(slots[state.slot]);
    }
    Code.Shape shape = shapes[state.index];
    if (shape == null) {
      return run(machine, depth, state, slots, shapes);
    }
    return machine.step(depth, state.rule)
        ? enter(machine, depth - FRAME, state, slots, shapes, shape)
        : suspend(state, slots);
  }

  private static Node enter(
      Machine machine,
      int depth,
      State step,
      Node[] slots,
      Code.@Nullable Shape @Nullable [] shapes,
      Code.Shape shape) {
    var frame = new Frame(step, slots, shape.constants, shapes);
    return Objects.requireNonNull(machine.code[shape.unit])
        .enter(machine, depth, shape.unit, frame, null, null);
  }

  static Node resume(Machine machine, int depth, Frame frame) {
    return proceed(machine, depth - FRAME, frame.state, frame.slots, null);
  }

  /** Goes on with the rules after those of a shape, whose conditions have failed. */
  public static Node decline(Machine machine, int depth, Frame frame) {
    return run(machine, depth, frame.state.otherwise(), frame.slots, frame.shapes);
  }

  private static Node proceed(
      Machine machine,
      int depth,
      State state,
      Node[] slots,
      Code.@Nullable Shape @Nullable [] shapes) {
    while (true) {
      switch (state.kind) {
        case TEST -> {
          Node subject = slots[state.slot];
          if (subject instanceof Suspension call) {
            if (machine.watch == null) {
              releaseDead(state, slots);
            } else {
              machine.watch.demands(state, call);
            }
            subject = machine.force(subject, depth);
            slots[state.slot] = subject;
            if (subject instanceof Suspension) {
              return suspend(state, slots);
            }
          }
          state = state.after(subject);
        }
        case STEP -> {
          if (!machine.step(depth, state.rule)) {
            return suspend(state, slots);
          }
          Code.Shape shape = shapes == null ? null : shapes[state.index];
          if (shape != null) {
            return enter(machine, depth, state, slots, shapes, shape);
          }
          machine.record(state.rule);
          state = state.next();
        }
        case GUARD -> {
          if (!machine.mayProceed(depth)) {
            return suspend(state, slots);
          }
          state = state.next();
        }
        case COUNT -> {
          machine.count(depth);
          state = state.next();
        }
        case RETURN -> {
          return slots[state.slot];
        }
      }
      slots = build(machine, depth, state, slots);
    }
  }

  /** The rest of a call, from just after the state's prelude. It keeps the array. */
  public static Node suspend(State state, Node[] slots) {
    Procedure procedure = state.automaton.procedure;
    if (state.restartable) {
      return Suspension.of(procedure.id, Arrays.copyOf(slots, procedure.arity));
    }
    return new Frame(state, slots, NO_CONSTANTS, null).suspended();
  }

  /** Lets go of what a long condition would otherwise keep alive. */
  @SuppressWarnings("NullAway") // A dead slot is never read again.
  private static void releaseDead(State state, Node[] slots) {
    BitSet live = state.restartable ? null : state.live;
    for (int slot = 0; live != null && slot < slots.length; slot++) {
      slots[slot] = live.get(slot) ? slots[slot] : null;
    }
  }

  /** Gives the slots, which have moved if a long result needed more. */
  private static Node[] build(Machine machine, int depth, State state, Node[] slots) {
    int slot = state.scope;
    if (slot + state.prelude.length > slots.length) {
      slots = Arrays.copyOf(slots, slot + state.prelude.length);
    }
    for (Op op : state.prelude) {
      slots[slot++] =
          op.shared != null ? machine.shared(op.shared.id) : node(machine, depth, state, op, slots);
    }
    if (machine.watch != null) {
      machine.watch.entered(state, slots);
    }
    return slots;
  }

  private static Node node(Machine machine, int depth, State state, Op op, Node[] slots) {
    Expr expr = op.expr;
    return switch (expr.kind) {
      case ARGUMENT -> slots[expr.index];
      case PART -> Suspension.child(slots[op.operands[0]], expr.index);
      case CONSTANT -> expr.constant();
      case BUILD -> compound(machine, expr.functor(), operands(op, slots));
      case CALL ->
          call(machine, expr.callee(), counters(machine, depth, expr, operands(op, slots)));
      case ARITHMETIC ->
          Arithmetic.apply(
              expr.equations(), machine, depth, state.automaton.procedure.id, operands(op, slots));
    };
  }

  /** The operands, after a brief try at those that a counter is handed on in. */
  private static Node[] counters(Machine machine, int depth, Expr call, Node[] operands) {
    for (int i = 0;
        machine.speculates && call.callee().isWordArithmetic() && i < operands.length;
        i++) {
      if (call.operands[i].isPosition() && operands[i] instanceof Suspension seed) {
        operands[i] = machine.speculate(seed, depth - FRAME, SEED_STEPS);
      }
    }
    return operands;
  }

  private static Node[] operands(Op op, Node[] slots) {
    Node[] operands = new Node[op.operands.length];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = slots[op.operands[i]];
    }
    return operands;
  }

  /**
   * A suspended call. Arithmetic on machine words is cheaper done than suspended, and a counter
   * that nobody looks at would otherwise grow into a chain of suspensions.
   */
  public static Node call(Machine machine, Procedure callee, Node[] arguments) {
    if (callee.isWordArithmetic()
        && machine.watch == null
        && Suspension.resolve(arguments[0]) instanceof Word first
        && Suspension.resolve(arguments[1]) instanceof Word second) {
      Node[] slots = new Node[callee.automaton().frameSize];
      slots[0] = first;
      slots[1] = second;
      return run(machine, FRAME | Machine.SPECULATING, callee.automaton().start(), slots, null);
    }
    Node call = Suspension.of(callee.id, arguments);
    return callee.functor == null || callee.primitive != null || callee.isEffectful()
        ? call
        : machine.coalesce(callee, arguments, call);
  }

  static Node compound(Machine machine, Functor functor, Node[] children) {
    return machine.coalesce(functor, children, Compound.of(functor, children));
  }
}
