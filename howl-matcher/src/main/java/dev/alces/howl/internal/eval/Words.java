package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** The functions that have a short cut for two machine integers. */
public enum Words {
  NONE,
  PLUS,
  TIMES,
  EQUAL,
  LESS,
  LESS_EQUAL,
  GREATER,
  GREATER_EQUAL;

  public static Words of(String name) {
    return switch (name) {
      case "Plus" -> PLUS;
      case "Times" -> TIMES;
      case "Equal", "SameQ" -> EQUAL;
      case "Less" -> LESS;
      case "LessEqual" -> LESS_EQUAL;
      case "Greater" -> GREATER;
      case "GreaterEqual" -> GREATER_EQUAL;
      default -> NONE;
    };
  }

  /** Whether the function flattens and sorts its operands itself. */
  boolean collects() {
    return this == PLUS || this == TIMES;
  }

  /** The value, or null if the short cut does not give it. */
  @Nullable Term apply(long a, long b) {
    return switch (this) {
      case NONE -> null;
      case PLUS -> Numbers.add(a, b);
      case TIMES -> Numbers.multiply(a, b);
      case EQUAL -> Names.truth(a == b);
      case LESS -> Names.truth(a < b);
      case LESS_EQUAL -> Names.truth(a <= b);
      case GREATER -> Names.truth(a > b);
      case GREATER_EQUAL -> Names.truth(a >= b);
    };
  }
}
