package dev.alces.kernel;

import dev.alces.kernel.internal.term.Functor;
import java.math.BigInteger;
import java.util.Objects;

/** A string, or another Java value that rules treat as a constant without parts. */
public final class Literal extends Term {
  private final Comparable<?> value;

  private Literal(Comparable<?> value) {
    super(Functor.LITERAL);
    this.value = Objects.requireNonNull(value);
  }

  /**
   * A literal for a value that is immutable, and whose order agrees with its {@code equals}. Values
   * of different classes are never equal.
   *
   * @throws IllegalArgumentException if the value is an integer, which is a {@link Numeral}
   */
  public static <T extends Comparable<? super T>> Literal of(T value) {
    if (value instanceof Integer
        || value instanceof Long
        || value instanceof BigInteger
        || value instanceof Short
        || value instanceof Byte) {
      throw new IllegalArgumentException("an integer is no literal: use Numeral.of(" + value + ")");
    }
    return new Literal(value);
  }

  public Object value() {
    return value;
  }
}
