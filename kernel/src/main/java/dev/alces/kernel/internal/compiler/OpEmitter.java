package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.compiler.Timing.Mode;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Suspension;
import java.util.Locale;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the straight-line code of a prelude. It never asks whether a call has halted: the result
 * is then a suspension, and the calls after it suspend themselves in turn.
 */
final class OpEmitter {
  private static final int PROBABLE_BUDGET = 1 << 17;

  private final Linker linker;
  private final Body body;
  private final MethodVisitor out;

  OpEmitter(Linker linker, Body body) {
    this.linker = linker;
    this.body = body;
    this.out = body.out;
  }

  /** Writes a range of the operations. Neighbouring speculations share one budget. */
  void emit(State state, Mode[] modes, int from, int to) {
    Mode open = Mode.NOW;
    for (int i = from; i < to; i++) {
      Op op = state.prelude[i];
      if (op.isCall()) {
        open = speculate(open, modes[i]);
      }
      push(state, i, modes[i]);
      body.store(state.scope + i);
      if (modes[i] == Mode.INSPECTED) {
        skipForwarding(op, state.scope + i);
      }
    }
    speculate(open, Mode.NOW);
  }

  /** Parts come first in a prelude, so no speculation is open here. */
  private void skipForwarding(Op part, int slot) {
    var direct = new Label();
    body.load(slot);
    out.visitTypeInsn(Opcodes.INSTANCEOF, Jvm.SUSPENSION);
    out.visitJumpInsn(Opcodes.IFEQ, direct);
    body.load(part.operands[0]);
    Jvm.push(out, part.expr.index);
    Jvm.callStatic(out, Jvm.SUSPENSION, "child", "(" + Jvm.A_NODE + "I)" + Jvm.A_NODE);
    body.store(slot);
    body.place(direct, slot + 1);
  }

  /** Ends the speculation of one mode, if it is one, and starts that of another. */
  private Mode speculate(Mode from, Mode to) {
    if (from != to && flags(from) != 0) {
      body.loadMachine();
      out.visitVarInsn(Opcodes.ILOAD, body.withheld);
      Jvm.callMachine(out, from == Mode.POSSIBLE ? "reclaimBudget" : "reclaim", "(I)V");
    }
    if (from != to && flags(to) != 0) {
      body.loadMachine();
      body.loadDepth();
      if (to == Mode.POSSIBLE) {
        Jvm.callMachine(out, "lendBudget", "(I)I");
      } else {
        Jvm.push(out, PROBABLE_BUDGET);
        Jvm.callMachine(out, "lend", "(II)I");
      }
      out.visitVarInsn(Opcodes.ISTORE, body.withheld);
    }
    return to;
  }

  private static int flags(Mode mode) {
    return switch (mode) {
      case POSSIBLE -> Machine.SPECULATING | Machine.ON_BUDGET;
      case PROBABLE -> Machine.SPECULATING;
      default -> 0;
    };
  }

  private void push(State state, int index, Mode mode) {
    Op op = state.prelude[index];
    if (op.shared != null) {
      pushShared(op, op.shared);
      return;
    }
    Expr expr = op.expr;
    switch (expr.kind) {
      case ARGUMENT -> body.load(expr.index);
      case PART -> {
        body.load(op.operands[0]);
        Jvm.child(out, expr.arity, expr.index);
      }
      case CONSTANT -> body.parameter(op, expr.constant(), Jvm.TERM);
      case BUILD -> pushCompound(op);
      case CALL -> pushCall(state, index, mode);
      case ARITHMETIC -> pushArithmetic(op);
    }
  }

  private void pushShared(Op op, Procedure shared) {
    body.loadMachine();
    if (body.isShape()) {
      body.parameter(op, shared, Jvm.PROCEDURE);
      out.visitFieldInsn(Opcodes.GETFIELD, Jvm.PROCEDURE, "id", "I");
    } else {
      Jvm.push(out, shared.id);
    }
    Jvm.callMachine(out, "shared", "(I)" + Jvm.A_NODE);
  }

  private void pushCompound(Op op) {
    int arity = op.operands.length;
    out.visitTypeInsn(Opcodes.NEW, Jvm.layout(arity));
    out.visitInsn(Opcodes.DUP);
    body.parameter(op, op.expr.functor(), Jvm.FUNCTOR);
    if (Jvm.isWide(arity)) {
      body.array(op.operands);
    } else {
      body.load(op.operands);
    }
    Jvm.construct(
        out,
        Jvm.layout(arity),
        Jvm.A_FUNCTOR + (Jvm.isWide(arity) ? Jvm.NODES : Jvm.A_NODE.repeat(arity)));
  }

  private void pushCall(State state, int index, Mode mode) {
    Procedure callee = state.prelude[index].expr.callee();
    int[] operands = state.prelude[index].operands;
    Unit unit = linker.unitOf(callee);
    boolean normalizes = callee.id == Procedure.NORMALIZE || callee.id == Procedure.EQUAL;
    if (mode == Mode.IF_WORDS) {
      body.loadMachine();
      body.file.push(out, callee, Jvm.PROCEDURE);
      body.array(operands);
      String parameters = Jvm.A_MACHINE + Jvm.descriptor(Jvm.PROCEDURE) + Jvm.NODES;
      Jvm.callStatic(out, Jvm.INTERPRETER, "call", "(" + parameters + ")" + Jvm.A_NODE);
    } else if (mode == Mode.SUSPENDED || (unit == null && !normalizes)) {
      suspend(callee, operands, false);
    } else {
      body.loadMachine();
      body.loadDepth();
      if (flags(mode) != 0) {
        Jvm.push(out, flags(mode));
        out.visitInsn(Opcodes.IOR);
      }
      body.load(operands);
      if (mode == Mode.NOW && linker.timing.calls.isRecursive(callee)) {
        body.release(state, index);
      }
      if (unit != null) {
        Jvm.callStatic(out, linker.className(unit), unit.name(), unit.descriptor());
      } else {
        String name = callee.id == Procedure.EQUAL ? "equal" : "normalize";
        Jvm.callStatic(out, Jvm.NORMALIZER, name, Jvm.procedure(callee.arity));
      }
    }
  }

  /** Pushes a suspended call. One that has halted records whether a budget cut it short. */
  void suspend(Procedure callee, int[] operands, boolean halted) {
    if (operands.length > Suspension.INLINE) {
      pushCode(callee, halted);
      body.array(operands);
      Jvm.callStatic(
          out, Jvm.SUSPENSION, "of", "(I" + Jvm.NODES + ")" + Jvm.descriptor(Jvm.SUSPENSION));
      return;
    }
    out.visitTypeInsn(Opcodes.NEW, Jvm.SUSPENSION);
    out.visitInsn(Opcodes.DUP);
    pushCode(callee, halted);
    body.load(operands);
    for (int i = operands.length; i < Suspension.INLINE; i++) {
      out.visitInsn(Opcodes.ACONST_NULL);
    }
    Jvm.construct(out, Jvm.SUSPENSION, "I" + Jvm.A_NODE.repeat(Suspension.INLINE));
  }

  private void pushCode(Procedure callee, boolean halted) {
    Jvm.push(out, callee.id);
    if (halted) {
      body.loadDepth();
      Jvm.callStatic(out, Jvm.SUSPENSION, "halted", "(II)I");
    }
  }

  private void pushArithmetic(Op op) {
    boolean compares = op.operands.length > 2;
    if (!compares) {
      body.loadMachine();
      body.loadDepth();
      Jvm.push(out, body.unit.automaton().procedure.id);
    }
    body.load(op.operands);
    String parameters =
        (compares ? "" : Jvm.A_MACHINE + "II") + Jvm.A_NODE.repeat(op.operands.length);
    String name = op.expr.equations().name().toLowerCase(Locale.ROOT);
    Jvm.callStatic(out, Jvm.ARITHMETIC, name, "(" + parameters + ")" + Jvm.A_NODE);
  }
}
