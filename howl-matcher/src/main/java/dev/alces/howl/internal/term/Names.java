package dev.alces.howl.internal.term;

import dev.alces.kernel.Symbol;

/** The symbols that the matcher and the evaluator themselves know. */
public final class Names {
  public static final Symbol ALL = Symbol.of("All");
  public static final Symbol ALTERNATIVES = Symbol.of("Alternatives");
  public static final Symbol BLANK = Symbol.of("Blank");
  public static final Symbol COMPLEX_INFINITY = Symbol.of("ComplexInfinity");
  public static final Symbol COMPOUND_EXPRESSION = Symbol.of("CompoundExpression");
  public static final Symbol CONDITION = Symbol.of("Condition");
  public static final Symbol E = Symbol.of("E");
  public static final Symbol EVALUATE = Symbol.of("Evaluate");
  public static final Symbol FAILED = Symbol.of("$Failed");
  public static final Symbol FALSE = Symbol.of("False");
  public static final Symbol FUNCTION = Symbol.of("Function");
  public static final Symbol HOLD = Symbol.of("Hold");
  public static final Symbol HOLD_PATTERN = Symbol.of("HoldPattern");
  public static final Symbol INDETERMINATE = Symbol.of("Indeterminate");
  public static final Symbol INFINITY = Symbol.of("Infinity");
  public static final Symbol INTEGER = Symbol.of("Integer");
  public static final Symbol LIST = Symbol.of("List");
  public static final Symbol LITERAL = Symbol.of("Literal");
  public static final Symbol NULL = Symbol.of("Null");
  public static final Symbol PART = Symbol.of("Part");
  public static final Symbol PATTERN = Symbol.of("Pattern");
  public static final Symbol PI = Symbol.of("Pi");
  public static final Symbol PLUS = Symbol.of("Plus");
  public static final Symbol POWER = Symbol.of("Power");
  public static final Symbol RATIONAL = Symbol.of("Rational");
  public static final Symbol REAL = Symbol.of("Real");
  public static final Symbol RULE = Symbol.of("Rule");
  public static final Symbol RULE_DELAYED = Symbol.of("RuleDelayed");
  public static final Symbol SEQUENCE = Symbol.of("Sequence");
  public static final Symbol SET = Symbol.of("Set");
  public static final Symbol SLOT = Symbol.of("Slot");
  public static final Symbol SLOT_SEQUENCE = Symbol.of("SlotSequence");
  public static final Symbol STRING = Symbol.of("String");
  public static final Symbol SYMBOL = Symbol.of("Symbol");
  public static final Symbol TIMES = Symbol.of("Times");
  public static final Symbol TRUE = Symbol.of("True");
  public static final Symbol UNEVALUATED = Symbol.of("Unevaluated");
  public static final Symbol WITH = Symbol.of("With");

  private Names() {}

  public static Symbol truth(boolean holds) {
    return holds ? TRUE : FALSE;
  }
}
