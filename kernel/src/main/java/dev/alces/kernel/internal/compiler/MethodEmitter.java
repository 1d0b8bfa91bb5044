package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the control flow of a unit: a block for each state, and the ways out when it halts. */
final class MethodEmitter implements Function<State, Label> {
  /** The bytes of an interpreted JVM frame apart from its locals. Compiled frames are smaller. */
  private static final int FRAME_OVERHEAD = 112;

  private record Halt(Label label, State state) {}

  private final Linker linker;
  private final Unit unit;
  private final Automaton automaton;
  private final @Nullable HoleLoop holes;
  private final Body body;
  private final MethodVisitor out;
  private final OpEmitter ops;
  private final Label[] labels;
  private final Label restart = new Label();
  private final Label decline = new Label();
  private final List<Halt> halts = new ArrayList<>();

  MethodEmitter(Linker linker, ClassFile file, Unit unit) {
    this.linker = linker;
    this.unit = unit;
    this.automaton = unit.automaton();
    this.holes = HoleLoop.of(unit, linker.timing);
    this.body = new Body(file, unit, holes != null);
    this.out = body.out;
    this.ops = new OpEmitter(linker, body);
    this.labels = new Label[unit.states().size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label();
    }
  }

  void emit() {
    out.visitIincInsn(
        Body.DEPTH, -(FRAME_OVERHEAD + 8 * Math.max(body.withheld, automaton.procedure.arity)));
    if (unit.kind() == Unit.Kind.TABLE) {
      emitTable();
    } else {
      if (body.isShape()) {
        unpackFrame();
      } else if (holes != null) {
        holes.start(body);
      }
      for (State state : unit.states()) {
        emit(state);
      }
      emitExits();
    }
    out.visitMaxs(0, 0);
  }

  /** The block of a state. All that a shape can jump to beyond itself is the rules after it. */
  @Override
  public Label apply(State state) {
    int offset = state.index - unit.states().get(0).index;
    return offset < labels.length ? labels[offset] : decline;
  }

  private void emitTable() {
    int[] arguments = Body.upTo(automaton.procedure.arity);
    body.loadMachine();
    body.loadDepth();
    body.file.push(out, automaton.start(), Jvm.STATE);
    body.array(automaton.frameSize, arguments, arguments);
    body.file.push(out, Objects.requireNonNull(unit.shapes()), Jvm.SHAPES);
    String parameters = Jvm.A_MACHINE + "I" + Jvm.descriptor(Jvm.STATE) + Jvm.NODES + Jvm.SHAPES;
    Jvm.callStatic(out, Jvm.INTERPRETER, "lookUp", "(" + parameters + ")" + Jvm.A_NODE);
    out.visitInsn(Opcodes.ARETURN);
  }

  private void unpackFrame() {
    for (int slot = 0; slot < unit.states().get(0).scope; slot++) {
      body.loadFrame();
      out.visitFieldInsn(Opcodes.GETFIELD, Jvm.FRAME, "slots", Jvm.NODES);
      Jvm.push(out, slot);
      out.visitInsn(Opcodes.AALOAD);
      body.store(slot);
    }
  }

  private void emit(State state) {
    body.place(apply(state), state.scope);
    Timing.Mode[] modes = linker.timing.of(state);
    boolean loops = isSelfTailCall(state);
    int call = holes == null ? HoleLoop.NONE : holes.callIn(state);
    if (holes != null && call != HoleLoop.NONE) {
      ops.emit(state, modes, 0, call);
      holes.iterate(body, ops, state, modes, labels[0]);
    }
    ops.emit(state, modes, Math.max(0, call), state.prelude.length - (loops ? 1 : 0));
    switch (state.kind) {
      case TEST -> emitTest(state);
      case STEP -> {
        body.loadMachine();
        body.loadDepth();
        if (state.rule == null) {
          out.visitInsn(Opcodes.ACONST_NULL);
        } else {
          body.file.push(out, state.rule, Jvm.RULE);
        }
        Jvm.callMachine(out, "step", "(I" + Jvm.descriptor(Jvm.RULE) + ")Z");
        out.visitJumpInsn(Opcodes.IFEQ, halt(state));
      }
      case GUARD -> {
        body.loadMachine();
        body.loadDepth();
        Jvm.callMachine(out, "mayProceed", "(I)Z");
        out.visitJumpInsn(Opcodes.IFEQ, halt(state));
      }
      case COUNT -> {
        body.loadMachine();
        body.loadDepth();
        Jvm.callMachine(out, "count", "(I)V");
      }
      case RETURN -> {
        if (loops) {
          body.loop(state.prelude[state.prelude.length - 1].operands, labels[0]);
        } else {
          body.load(state.slot);
          emitReturn();
        }
      }
    }
  }

  private boolean isSelfTailCall(State state) {
    if (state.kind != State.Kind.RETURN || state.prelude.length == 0 || body.isShape()) {
      return false;
    }
    Op root = state.prelude[state.prelude.length - 1];
    return root.isCall() && root.expr.callee() == automaton.procedure;
  }

  /** A suspension fits no edge of a test that can fail, so it is looked for only after them all. */
  private void emitTest(State state) {
    Label stable = apply(state.canFail() ? state.otherwise() : state.edges().targets().get(0));
    Label afterForcing = stable;
    if (state.canFail()) {
      afterForcing = apply(state);
      if (state.prelude.length > 0 && !state.evaluated) {
        // The prelude may have ended in a label, and an offset has one frame at most.
        out.visitInsn(Opcodes.NOP);
        afterForcing = new Label();
        body.place(afterForcing, state.scope + state.prelude.length);
      }
      new EdgeEmitter(linker.lexicon, body, state, this).emit();
    }
    if (!state.evaluated) {
      body.load(state.slot);
      out.visitTypeInsn(Opcodes.INSTANCEOF, Jvm.SUSPENSION);
      out.visitJumpInsn(Opcodes.IFEQ, stable);
      emitForce(state);
    }
    out.visitJumpInsn(Opcodes.GOTO, state.evaluated ? stable : afterForcing);
  }

  private void emitForce(State state) {
    body.loadMachine();
    body.load(state.slot);
    body.loadDepth();
    if (!state.restartable) {
      body.release(state, state.prelude.length);
    }
    Jvm.callMachine(out, "force", "(" + Jvm.A_NODE + "I)" + Jvm.A_NODE);
    out.visitInsn(Opcodes.DUP);
    body.store(state.slot);
    out.visitTypeInsn(Opcodes.INSTANCEOF, Jvm.SUSPENSION);
    out.visitJumpInsn(Opcodes.IFNE, halt(state));
  }

  private Label halt(State state) {
    if (state.restartable) {
      return restart;
    }
    var halt = new Halt(new Label(), state);
    halts.add(halt);
    return halt.label();
  }

  private void emitExits() {
    if (body.isShape()) {
      body.place(decline, 0);
      body.loadMachine();
      body.loadDepth();
      body.loadFrame();
      String parameters = Jvm.A_MACHINE + "I" + Jvm.descriptor(Jvm.FRAME);
      Jvm.callStatic(out, Jvm.INTERPRETER, "decline", "(" + parameters + ")" + Jvm.A_NODE);
    } else {
      body.place(restart, automaton.procedure.arity);
      ops.suspend(automaton.procedure, Body.upTo(automaton.procedure.arity), true);
    }
    emitReturn();
    for (Halt halt : halts) {
      State state = halt.state();
      int filled = state.scope + state.prelude.length;
      int[] saved = liveSlots(state.live, filled);
      body.place(halt.label(), filled);
      body.parameter(state, state, Jvm.STATE);
      body.array(automaton.frameSize, saved, saved);
      String parameters = Jvm.descriptor(Jvm.STATE) + Jvm.NODES;
      Jvm.callStatic(out, Jvm.INTERPRETER, "suspend", "(" + parameters + ")" + Jvm.A_NODE);
      emitReturn();
    }
    if (holes != null) {
      holes.finish(body);
    }
  }

  private void emitReturn() {
    if (holes == null) {
      out.visitInsn(Opcodes.ARETURN);
    } else {
      holes.leave(body);
    }
  }

  private static int[] liveSlots(@Nullable BitSet live, int filled) {
    if (live == null) {
      return Body.upTo(filled);
    }
    int[] slots = new int[live.cardinality()];
    for (int i = 0, slot = -1; i < slots.length; i++) {
      slot = live.nextSetBit(slot + 1);
      slots[i] = slot;
    }
    return slots;
  }
}
