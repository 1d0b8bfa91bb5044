package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.compiler.Timing.Mode;
import dev.alces.kernel.internal.machine.Machine;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Tail recursion modulo constructors. Inside a speculation, {@code f(x) = c(a, f(y))} builds {@code
 * c(a, hole)} and loops; what the loop ends with, a value or a suspension, fills the last hole. Two
 * locals hold the first cell and the last, and are null until there is one.
 */
final class HoleLoop {
  static final int NONE = -1;

  /** The recursive call in a prelude, and the cell that has it as one child, by their indices. */
  private record Site(int call, int cell, int arity, int child) {}

  private final Map<State, Site> sites = new HashMap<>();
  private final Label end = new Label();

  /** All holes lie in the same field, so that filling one is a plain store. */
  private final Site first;

  private HoleLoop(Site first) {
    this.first = first;
  }

  /** Null if the unit has no such recursion. */
  static @Nullable HoleLoop of(Unit unit, Timing timing) {
    HoleLoop loop = null;
    for (State state : unit.states()) {
      Site site = unit.kind() == Unit.Kind.WHOLE ? siteIn(state) : null;
      if (site != null && timing.of(state)[site.call()] == Mode.POSSIBLE) {
        loop = loop == null ? new HoleLoop(site) : loop;
        if (site.arity() == loop.first.arity() && site.child() == loop.first.child()) {
          loop.sites.put(state, site);
        }
      }
    }
    return loop;
  }

  /** The result's last call, if it is recursive, occurs once, and only constructors follow it. */
  private static @Nullable Site siteIn(State state) {
    Op[] ops = state.prelude;
    int call = ops.length - 1;
    while (call >= 0 && !ops[call].isCall()) {
      call--;
    }
    if (state.kind != State.Kind.RETURN
        || call < 0
        || ops[call].expr.callee() != state.automaton.procedure) {
      return null;
    }
    Site site = null;
    for (int cell = call + 1; cell < ops.length; cell++) {
      int[] children = ops[cell].operands;
      for (int child = 0; child < children.length; child++) {
        if (children[child] == state.scope + call) {
          if (site != null
              || ops[cell].expr.kind != Expr.Kind.BUILD
              || Jvm.isWide(children.length)) {
            return null;
          }
          site = new Site(call, cell, children.length, child);
        }
      }
    }
    return site;
  }

  /** An upper bound on the code that the loop adds to a state. */
  static long extraBytes(State state) {
    Site site = siteIn(state);
    long bytes = 0;
    for (int i = site == null ? state.prelude.length : site.call(); i < state.prelude.length; i++) {
      bytes += 48 + 7L * state.prelude[i].operands.length;
    }
    return bytes;
  }

  /** The index of the state's recursive call, or {@link #NONE}. */
  int callIn(State state) {
    Site site = sites.get(state);
    return site == null ? NONE : site.call();
  }

  void start(Body body) {
    for (int local = 0; local < 2; local++) {
      body.out.visitInsn(Opcodes.ACONST_NULL);
      body.out.visitVarInsn(Opcodes.ASTORE, body.extraLocal() + local);
    }
  }

  /** Goes round the loop if the call is on a budget already, and else falls through. */
  void iterate(Body body, OpEmitter ops, State state, Mode[] modes, Label start) {
    MethodVisitor out = body.out;
    Site site = Objects.requireNonNull(sites.get(state));
    int filled = state.scope + state.prelude.length;
    var recursive = new Label();
    var firstCell = new Label();
    var linked = new Label();
    body.loadDepth();
    Jvm.push(out, Machine.ON_BUDGET);
    out.visitInsn(Opcodes.IAND);
    out.visitJumpInsn(Opcodes.IFEQ, recursive);
    out.visitInsn(Opcodes.ACONST_NULL);
    body.store(state.scope + site.call());
    ops.emit(state, modes, site.call() + 1, state.prelude.length);

    out.visitVarInsn(Opcodes.ALOAD, body.extraLocal() + 1);
    out.visitJumpInsn(Opcodes.IFNULL, firstCell);
    loadLastCell(body);
    body.load(state.slot);
    Jvm.setChild(out, first.arity(), first.child());
    out.visitJumpInsn(Opcodes.GOTO, linked);
    body.place(firstCell, filled);
    body.load(state.slot);
    out.visitVarInsn(Opcodes.ASTORE, body.extraLocal());
    body.place(linked, filled);
    body.load(state.scope + site.cell());
    out.visitVarInsn(Opcodes.ASTORE, body.extraLocal() + 1);
    body.loop(state.prelude[site.call()].operands, start);
    body.place(recursive, state.scope + site.call());
  }

  /** Ends the call with the node on the stack. */
  void leave(Body body) {
    body.out.visitJumpInsn(Opcodes.GOTO, end);
  }

  void finish(Body body) {
    MethodVisitor out = body.out;
    int arity = body.unit.automaton().procedure.arity;
    var noHole = new Label();
    body.place(end, arity, Jvm.NODE);
    out.visitVarInsn(Opcodes.ALOAD, body.extraLocal() + 1);
    out.visitJumpInsn(Opcodes.IFNULL, noHole);
    loadLastCell(body);
    out.visitInsn(Opcodes.SWAP);
    Jvm.setChild(out, first.arity(), first.child());
    out.visitVarInsn(Opcodes.ALOAD, body.extraLocal());
    body.place(noHole, arity, Jvm.NODE);
    out.visitInsn(Opcodes.ARETURN);
  }

  private void loadLastCell(Body body) {
    body.out.visitVarInsn(Opcodes.ALOAD, body.extraLocal() + 1);
    body.out.visitTypeInsn(Opcodes.CHECKCAST, Jvm.layout(first.arity()));
  }
}
