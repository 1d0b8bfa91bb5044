package dev.alces.languages.internal.endymion.syntax;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/**
 * An occurrence of a name. It is held in a {@code Literal} and is no kernel symbol, so no program
 * can name a helper of the expander. Its place takes no part in equality, so it survives rewriting
 * without affecting it.
 */
public final class Name implements Comparable<Name> {
  private final String spelling;

  /** Zero for a name that a program can write. */
  private final long serial;

  private final @Nullable Span place;

  private Name(String spelling, long serial, @Nullable Span place) {
    this.spelling = spelling;
    this.serial = serial;
    this.place = place;
  }

  /** The name so spelt. The truth values and the power operator have two spellings each. */
  public static Name of(String spelling) {
    String usual =
        switch (spelling) {
          case "true" -> "TRUE";
          case "false" -> "FALSE";
          case "^" -> "**";
          default -> spelling;
        };
    return new Name(usual, 0, null);
  }

  /** A gensym, which equals only the gensyms of the same positive number. */
  public static Name generated(long number) {
    return new Name("g" + number, number, null);
  }

  /** A name for the compiler's own use, which equals no name of a program and no gensym. */
  public static Name hidden(String purpose) {
    return new Name(purpose, -1, null);
  }

  public Name at(@Nullable Span other) {
    return new Name(spelling, serial, other);
  }

  public @Nullable Span place() {
    return place;
  }

  /** The spelling, if a program can write this name; otherwise empty. */
  public String written() {
    return serial == 0 ? spelling : "";
  }

  public Term term() {
    return Literal.of(this);
  }

  @Override
  public int compareTo(Name other) {
    int order = Long.compare(serial, other.serial);
    return order != 0 ? order : spelling.compareTo(other.spelling);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Name that && serial == that.serial && spelling.equals(that.spelling);
  }

  @Override
  public int hashCode() {
    return spelling.hashCode();
  }

  @Override
  public String toString() {
    return spelling;
  }
}
