package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.rules.Definitions;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is known of one symbol. */
public final class Entry {
  /** The kinds of definition for applications. */
  public enum Kind {
    DOWN,
    UP,
    SUB
  }

  /** What a {@code Block} puts aside. */
  public record Saved(
      int attributes,
      @Nullable Term value,
      @Nullable Span valueSpan,
      @Nullable Definitions down,
      @Nullable Definitions up,
      @Nullable Definitions sub,
      @Nullable Primitive primitive) {}

  int attributes;
  @Nullable Term value;
  @Nullable Span valueSpan;
  @Nullable Rule valueRule;
  @Nullable Definitions down;
  @Nullable Definitions up;
  @Nullable Definitions sub;
  @Nullable Primitive primitive;

  /** The values of omitted arguments, by position from 1; at 0, that for all positions. */
  @Nullable Map<Integer, Term> defaults;

  /** The symbols that have, or have had, upvalues for applications of this one. */
  @Nullable Set<Symbol> tags;

  /** Whether a stamp relies on the symbol's having its present value, or none. */
  boolean valueReliedOn;

  /** Whether a stamp relies on the present definitions for its applications. */
  boolean rulesReliedOn;

  /** Whether it is among those that conditions have read. */
  boolean read;

  public int attributes() {
    return attributes;
  }

  public boolean isProtected() {
    return (attributes & Attributes.PROTECTED) != 0;
  }

  public @Nullable Term value() {
    return value;
  }

  public boolean isBuiltIn() {
    return primitive != null;
  }

  public @Nullable Definitions definitions(Kind kind) {
    return switch (kind) {
      case DOWN -> down;
      case UP -> up;
      case SUB -> sub;
    };
  }

  /** Whether the user has rules for its applications. */
  public boolean hasRules() {
    return down != null || tags != null;
  }

  public boolean isDefined() {
    return value != null || down != null || up != null || sub != null;
  }

  void put(Kind kind, @Nullable Definitions definitions) {
    switch (kind) {
      case DOWN -> down = definitions;
      case UP -> up = definitions;
      case SUB -> sub = definitions;
    }
  }
}
