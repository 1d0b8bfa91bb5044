package dev.alces.kernel.internal.compiler;

import dev.alces.kernel.internal.machine.Suspension;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One generated class, less the bodies of its units. Its constants are static final fields, which
 * the JIT folds.
 */
final class ClassFile {
  private record Constant(String field, String type, Object value) {}

  final String name;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final List<Constant> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Constant> byValue = new IdentityHashMap<>();

  ClassFile(String name) {
    this.name = name;
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, Jvm.CODE, null);
  }

  MethodVisitor method(Unit unit) {
    return start(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, unit.name(), unit.descriptor());
  }

  /** Pushes a constant. It must be given the same type each time. */
  void push(MethodVisitor out, Object value, String type) {
    Constant constant = byValue.get(value);
    if (constant == null) {
      constant = new Constant("k" + constants.size(), type, value);
      constants.add(constant);
      byValue.put(value, constant);
    }
    out.visitFieldInsn(Opcodes.GETSTATIC, name, constant.field(), Jvm.descriptor(constant.type()));
  }

  Object[] constants() {
    Object[] values = new Object[constants.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = constants.get(i).value();
    }
    return values;
  }

  /** The class, whose units must come in order of their ids. */
  byte[] finish(List<Unit> units) {
    emitInitializer();
    emitConstructor();
    emitEnter(units);
    return writer.toByteArray();
  }

  private void emitInitializer() {
    MethodVisitor out = start(Opcodes.ACC_STATIC, "<clinit>", "()V");
    out.visitLdcInsn(Type.getObjectType(name));
    Jvm.callStatic(
        out,
        Type.getInternalName(CodeLoader.class),
        "constantsOf",
        "(Ljava/lang/Class;)[Ljava/lang/Object;");
    for (int i = 0; i < constants.size(); i++) {
      Constant constant = constants.get(i);
      String descriptor = Jvm.descriptor(constant.type());
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, constant.field(), descriptor, null, null);
      out.visitInsn(Opcodes.DUP);
      Jvm.push(out, i);
      out.visitInsn(Opcodes.AALOAD);
      out.visitTypeInsn(Opcodes.CHECKCAST, constant.type());
      out.visitFieldInsn(Opcodes.PUTSTATIC, name, constant.field(), descriptor);
    }
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }

  private void emitConstructor() {
    MethodVisitor out = start(Opcodes.ACC_PUBLIC, "<init>", "()V");
    out.visitVarInsn(Opcodes.ALOAD, 0);
    Jvm.construct(out, Jvm.CODE, "");
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }

  /** {@code enter(machine, depth, unit, first, second, third)} is a switch on the unit. */
  private void emitEnter(List<Unit> units) {
    String descriptor =
        "(" + Jvm.A_MACHINE + "II" + Jvm.A_NODE.repeat(Suspension.INLINE) + ")" + Jvm.A_NODE;
    MethodVisitor out = start(Opcodes.ACC_PUBLIC, "enter", descriptor);
    int[] ids = new int[units.size()];
    Label[] cases = new Label[units.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = units.get(i).id();
      cases[i] = new Label();
    }
    out.visitVarInsn(Opcodes.ILOAD, 3);
    out.visitLookupSwitchInsn(cases[0], ids, cases);
    for (int i = 0; i < ids.length; i++) {
      Unit unit = units.get(i);
      out.visitLabel(cases[i]);
      out.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
      out.visitVarInsn(Opcodes.ALOAD, 1);
      out.visitVarInsn(Opcodes.ILOAD, 2);
      int arity = unit.kind() == Unit.Kind.SHAPE ? 1 : unit.automaton().procedure.arity;
      for (int argument = 0; argument < arity; argument++) {
        out.visitVarInsn(Opcodes.ALOAD, arity > Suspension.INLINE ? 4 : 4 + argument);
        if (arity > Suspension.INLINE) {
          Jvm.child(out, arity, argument);
        }
      }
      for (int field = 0; field < (arity > Suspension.INLINE ? 1 : arity); field++) {
        out.visitInsn(Opcodes.ACONST_NULL);
        out.visitVarInsn(Opcodes.ASTORE, 4 + field);
      }
      Jvm.callStatic(out, name, unit.name(), unit.descriptor());
      out.visitInsn(Opcodes.ARETURN);
    }
    out.visitMaxs(0, 0);
  }

  private MethodVisitor start(int access, String method, String descriptor) {
    MethodVisitor out = writer.visitMethod(access, method, descriptor, null, null);
    out.visitCode();
    return out;
  }
}
