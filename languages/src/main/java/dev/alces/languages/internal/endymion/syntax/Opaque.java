package dev.alces.languages.internal.endymion.syntax;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that has no syntax and equals only itself. It prints as {@code <kind: contents>}. */
public abstract class Opaque implements Comparable<Opaque> {
  private final long serial;

  /** No two values of one session have the same serial number. */
  protected Opaque(long serial) {
    this.serial = serial;
  }

  protected abstract String kind();

  protected abstract List<Term> contents();

  @Override
  public final int compareTo(Opaque other) {
    return Long.compare(serial, other.serial);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Opaque that && serial == that.serial;
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(serial);
  }

  @Override
  public final String toString() {
    return Printer.print(Literal.of(this));
  }
}
