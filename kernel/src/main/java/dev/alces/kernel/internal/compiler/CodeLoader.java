package dev.alces.kernel.internal.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Holds one program's generated classes, so that they are unloaded when the program is dropped. */
public final class CodeLoader extends ClassLoader {
  private final Map<Class<?>, Object[]> constants = new HashMap<>();

  CodeLoader() {
    super(CodeLoader.class.getClassLoader());
  }

  Class<?> define(String internalName, byte[] bytes, Object[] values) {
    Class<?> defined = defineClass(internalName.replace('/', '.'), bytes, 0, bytes.length);
    constants.put(defined, values);
    return defined;
  }

  /** Called once by each generated class, to fill its static fields. */
  public static Object[] constantsOf(Class<?> generated) {
    var loader = (CodeLoader) Objects.requireNonNull(generated.getClassLoader());
    return Objects.requireNonNull(loader.constants.remove(generated));
  }
}
