package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.machine.Arithmetic;
import dev.alces.kernel.internal.machine.Code;
import dev.alces.kernel.internal.machine.Frame;
import dev.alces.kernel.internal.machine.Interpreter;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Normalizer;
import dev.alces.kernel.internal.machine.Suspension;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The classes that generated code refers to, by their names in the JVM, and how it does so. */
final class Jvm {
  static final String NODE = Type.getInternalName(Node.class);
  static final String TERM = Type.getInternalName(Term.class);
  static final String RULE = Type.getInternalName(Rule.class);
  static final String FUNCTOR = Type.getInternalName(Functor.class);
  static final String WIDE = Type.getInternalName(Compound.Wide.class);
  static final String LABEL = Type.getInternalName(Label.class);
  static final String STATE = Type.getInternalName(State.class);
  static final String PROCEDURE = Type.getInternalName(Procedure.class);
  static final String MACHINE = Type.getInternalName(Machine.class);
  static final String SUSPENSION = Type.getInternalName(Suspension.class);
  static final String FRAME = Type.getInternalName(Frame.class);
  static final String CODE = Type.getInternalName(Code.class);
  static final String SHAPES = Type.getInternalName(Code.Shape[].class);
  static final String INTERPRETER = Type.getInternalName(Interpreter.class);
  static final String NORMALIZER = Type.getInternalName(Normalizer.class);
  static final String ARITHMETIC = Type.getInternalName(Arithmetic.class);

  static final String A_NODE = descriptor(NODE);
  static final String NODES = "[" + A_NODE;
  static final String A_MACHINE = descriptor(MACHINE);
  static final String A_FUNCTOR = descriptor(FUNCTOR);

  private static final String[] LAYOUTS = {
    WIDE,
    Type.getInternalName(Compound.Unary.class),
    Type.getInternalName(Compound.Binary.class),
    Type.getInternalName(Compound.Ternary.class)
  };
  private static final String[] FIELDS = {"first", "second", "third"};

  private Jvm() {}

  static String descriptor(String internalName) {
    return internalName.startsWith("[") ? internalName : "L" + internalName + ";";
  }

  /** The type of all code: {@code (machine, depth, arguments...) -> node}. */
  static String procedure(int arity) {
    return "(" + A_MACHINE + "I" + A_NODE.repeat(arity) + ")" + A_NODE;
  }

  static boolean isWide(int arity) {
    return arity == 0 || arity >= LAYOUTS.length;
  }

  static String layout(int arity) {
    return isWide(arity) ? WIDE : LAYOUTS[arity];
  }

  /** Replaces the compound on the stack by one of its children. */
  static void child(MethodVisitor out, int arity, int index) {
    out.visitTypeInsn(Opcodes.CHECKCAST, layout(arity));
    if (isWide(arity)) {
      out.visitFieldInsn(Opcodes.GETFIELD, WIDE, "children", NODES);
      push(out, index);
      out.visitInsn(Opcodes.AALOAD);
    } else {
      out.visitFieldInsn(Opcodes.GETFIELD, layout(arity), FIELDS[index], A_NODE);
    }
  }

  /**
   * Stores the node on top of the stack as a child of the compound under it, which has been cast.
   */
  static void setChild(MethodVisitor out, int arity, int index) {
    out.visitFieldInsn(Opcodes.PUTFIELD, layout(arity), FIELDS[index], A_NODE);
  }

  static void push(MethodVisitor out, int value) {
    if (value >= -1 && value <= 5) {
      out.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  static void callStatic(MethodVisitor out, String owner, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  static void callMachine(MethodVisitor out, String name, String descriptor) {
    out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, MACHINE, name, descriptor, false);
  }

  static void construct(MethodVisitor out, String type, String parameters) {
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, type, "<init>", "(" + parameters + ")V", false);
  }
}
