package dev.alces.strategies.internal.adapter;

import dev.alces.kernel.Symbol;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way to make a value, and its symbol: a record class or an enum constant. */
final class Variant {
  final Symbol symbol;
  final Class<?> type;

  /** Filled in once all the types are known, since they may be recursive. */
  final List<Codec> components = new ArrayList<>();

  private final List<Method> accessors = new ArrayList<>();
  private final @Nullable Constructor<?> constructor;
  private final @Nullable Enum<?> constant;

  Variant(Symbol symbol, Enum<?> constant) {
    this.symbol = symbol;
    this.type = constant.getDeclaringClass();
    this.constructor = null;
    this.constant = constant;
  }

  Variant(Symbol symbol, Class<?> record) {
    this.symbol = symbol;
    this.type = record;
    this.constant = null;
    RecordComponent[] fields = record.getRecordComponents();
    for (RecordComponent field : fields) {
      accessors.add(opened(field.getAccessor()));
    }
    try {
      this.constructor =
          opened(
              record.getDeclaredConstructor(
                  Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new)));
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("no canonical constructor in " + record, impossible);
    }
  }

  private <M extends AccessibleObject> M opened(M member) {
    if (!member.trySetAccessible()) {
      throw new IllegalArgumentException(
          "the package of " + type.getName() + " is not open to Alces");
    }
    return member;
  }

  List<@Nullable Object> componentsOf(Object value) {
    var values = new ArrayList<@Nullable Object>();
    for (Method accessor : accessors) {
      try {
        values.add(accessor.invoke(value));
      } catch (ReflectiveOperationException failed) {
        throw thrownBy(failed);
      }
    }
    return values;
  }

  Object make(List<Object> values) {
    try {
      return constructor == null
          ? Objects.requireNonNull(constant)
          : constructor.newInstance(values.toArray());
    } catch (ReflectiveOperationException failed) {
      throw thrownBy(failed);
    }
  }

  /** What the user's own code throws goes on as it is. */
  private static RuntimeException thrownBy(ReflectiveOperationException failed) {
    if (failed instanceof InvocationTargetException && failed.getCause() instanceof Error error) {
      throw error;
    }
    return failed.getCause() instanceof RuntimeException thrown
        ? thrown
        : new IllegalStateException(failed);
  }
}
