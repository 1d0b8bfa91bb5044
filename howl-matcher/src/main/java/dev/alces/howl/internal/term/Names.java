package dev.alces.howl.internal.term;

import dev.alces.kernel.Symbol;

/** The symbols that the matcher and the evaluator themselves know. */
public final class Names {
  public static final Symbol BLANK = Symbol.of("Blank");
  public static final Symbol CONDITION = Symbol.of("Condition");
  public static final Symbol FALSE = Symbol.of("False");
  public static final Symbol HOLD_PATTERN = Symbol.of("HoldPattern");
  public static final Symbol INFINITY = Symbol.of("Infinity");
  public static final Symbol INTEGER = Symbol.of("Integer");
  public static final Symbol LIST = Symbol.of("List");
  public static final Symbol LITERAL = Symbol.of("Literal");
  public static final Symbol PATTERN = Symbol.of("Pattern");
  public static final Symbol RATIONAL = Symbol.of("Rational");
  public static final Symbol REAL = Symbol.of("Real");
  public static final Symbol SEQUENCE = Symbol.of("Sequence");
  public static final Symbol STRING = Symbol.of("String");
  public static final Symbol SYMBOL = Symbol.of("Symbol");
  public static final Symbol TRUE = Symbol.of("True");

  private Names() {}
}
