package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A method being written: where its values lie, and how it reaches its constants. The locals are
 * the machine, the depth, for a shape its frame, and then the automaton's slots.
 */
final class Body {
  static final int MACHINE = 0;
  static final int DEPTH = 1;
  static final int FRAME = 2;

  final MethodVisitor out;
  final ClassFile file;
  final Unit unit;

  /**
   * A local after the slots, for the fuel withheld from a speculation. No label lies in its use.
   */
  final int withheld;

  private final boolean shape;
  private final int base;
  private final int arity;

  /** The number of locals between the arguments and the other slots: a {@link HoleLoop} has two. */
  private final int extra;

  /**
   * For a shape, where each state and operation has its constant, in the order of {@link Shapes}.
   */
  private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();

  Body(ClassFile file, Unit unit, boolean fillsHoles) {
    this.extra = fillsHoles ? 2 : 0;
    this.arity = unit.automaton().procedure.arity;
    this.out = file.method(unit);
    this.file = file;
    this.unit = unit;
    this.shape = unit.kind() == Unit.Kind.SHAPE;
    this.base = shape ? FRAME + 1 : FRAME;
    this.withheld = base + extra + Unit.slots(unit.states());
    if (shape) {
      for (State state : unit.states()) {
        places.put(state, places.size());
        for (Op op : state.prelude) {
          places.put(op, places.size());
        }
      }
    }
  }

  boolean isShape() {
    return shape;
  }

  private int local(int slot) {
    return base + slot + (slot < arity ? 0 : extra);
  }

  /** The first of the two extra locals. */
  int extraLocal() {
    return base + arity;
  }

  void load(int slot) {
    out.visitVarInsn(Opcodes.ALOAD, local(slot));
  }

  void load(int[] slots) {
    for (int slot : slots) {
      load(slot);
    }
  }

  void store(int slot) {
    out.visitVarInsn(Opcodes.ASTORE, local(slot));
  }

  /** Starts the procedure again on the nodes in these slots. */
  void loop(int[] arguments, Label start) {
    load(arguments);
    for (int slot = arguments.length - 1; slot >= 0; slot--) {
      store(slot);
    }
    out.visitJumpInsn(Opcodes.GOTO, start);
  }

  /**
   * Clears the slots that are dead once an operation has loaded its operands. The JIT drops this,
   * but a frame that the JVM interprets would keep a list alive for as long as the callee consumes
   * it.
   */
  void release(State state, int op) {
    BitSet dead = state.deadAfter(op);
    for (int slot = dead.nextSetBit(0); slot >= 0; slot = dead.nextSetBit(slot + 1)) {
      out.visitInsn(Opcodes.ACONST_NULL);
      store(slot);
    }
  }

  void loadMachine() {
    out.visitVarInsn(Opcodes.ALOAD, MACHINE);
  }

  void loadDepth() {
    out.visitVarInsn(Opcodes.ILOAD, DEPTH);
  }

  void loadFrame() {
    out.visitVarInsn(Opcodes.ALOAD, FRAME);
    out.visitTypeInsn(Opcodes.CHECKCAST, Jvm.FRAME);
  }

  /** Pushes a new array that has each given slot at the matching index. */
  void array(int length, int[] indices, int[] slots) {
    Jvm.push(out, length);
    out.visitTypeInsn(Opcodes.ANEWARRAY, Jvm.NODE);
    for (int i = 0; i < slots.length; i++) {
      out.visitInsn(Opcodes.DUP);
      Jvm.push(out, indices[i]);
      load(slots[i]);
      out.visitInsn(Opcodes.AASTORE);
    }
  }

  void array(int[] slots) {
    array(slots.length, upTo(slots.length), slots);
  }

  /** Pushes a constant that may differ between the rules of a shape. */
  void parameter(Object site, Object value, String type) {
    if (!shape) {
      file.push(out, value, type);
      return;
    }
    loadFrame();
    out.visitFieldInsn(Opcodes.GETFIELD, Jvm.FRAME, "constants", "[Ljava/lang/Object;");
    Jvm.push(out, Objects.requireNonNull(places.get(site)));
    out.visitInsn(Opcodes.AALOAD);
    out.visitTypeInsn(Opcodes.CHECKCAST, type);
  }

  /** Places a label at which so many slots are filled, and these types are on the operand stack. */
  void place(Label label, int filled, Object... stack) {
    Object[] locals = new Object[base + extra + filled];
    Arrays.fill(locals, Jvm.NODE);
    locals[MACHINE] = Jvm.MACHINE;
    locals[DEPTH] = Opcodes.INTEGER;
    out.visitLabel(label);
    out.visitFrame(Opcodes.F_NEW, locals.length, locals, stack.length, stack);
  }

  static int[] upTo(int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = i;
    }
    return numbers;
  }
}
