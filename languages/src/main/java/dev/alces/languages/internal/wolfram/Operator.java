package dev.alces.languages.internal.wolfram;

import dev.alces.languages.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The infix and postfix operators, for reading and for writing. A higher level is tighter. */
enum Operator {
  SEQUENCE(";", "CompoundExpression", 10, Shape.OWN),
  SET("=", "Set", 20, Shape.RIGHT),
  SET_DELAYED(":=", "SetDelayed", 20, Shape.RIGHT),
  UP_SET("^=", "UpSet", 20, Shape.RIGHT),
  UP_SET_DELAYED("^:=", "UpSetDelayed", 20, Shape.RIGHT),
  TAG("/:", "TagSet", 20, Shape.OWN),
  UNSET("=.", "Unset", 20, Shape.POSTFIX),
  AFTER("//", "", 30, Shape.OWN),
  FUNCTION("&", "Function", 40, Shape.POSTFIX),
  ADD_TO("+=", "AddTo", 50, Shape.RIGHT),
  SUBTRACT_FROM("-=", "SubtractFrom", 50, Shape.RIGHT),
  TIMES_BY("*=", "TimesBy", 50, Shape.RIGHT),
  DIVIDE_BY("/=", "DivideBy", 50, Shape.RIGHT),
  REPLACE_ALL("/.", "ReplaceAll", 55, Shape.LEFT),
  REPLACE_REPEATED("//.", "ReplaceRepeated", 55, Shape.LEFT),
  RULE("->", "Rule", 60, Shape.RIGHT),
  RULE_DELAYED(":>", "RuleDelayed", 60, Shape.RIGHT),
  CONDITION("/;", "Condition", 70, Shape.LEFT),
  STRING_EXPRESSION("~~", "StringExpression", 75, Shape.CHAIN),
  COLON(":", "", 80, Shape.OWN),
  ALTERNATIVES("|", "Alternatives", 90, Shape.CHAIN),
  REPEATED("..", "Repeated", 100, Shape.POSTFIX),
  REPEATED_NULL("...", "RepeatedNull", 100, Shape.POSTFIX),
  OR("||", "Or", 110, Shape.CHAIN),
  AND("&&", "And", 115, Shape.CHAIN),
  SAME("===", "SameQ", 130, Shape.CHAIN),
  UNSAME("=!=", "UnsameQ", 130, Shape.CHAIN),
  EQUAL("==", "Equal", 135, Shape.RELATION),
  UNEQUAL("!=", "Unequal", 135, Shape.RELATION),
  LESS("<", "Less", 135, Shape.RELATION),
  LESS_EQUAL("<=", "LessEqual", 135, Shape.RELATION),
  GREATER(">", "Greater", 135, Shape.RELATION),
  GREATER_EQUAL(">=", "GreaterEqual", 135, Shape.RELATION),
  SPAN(";;", "Span", 138, Shape.OWN),
  PLUS("+", "Plus", 140, Shape.OWN),
  MINUS("-", "", 140, Shape.OWN),
  TIMES("*", "Times", 150, Shape.OWN),
  DIVIDE("/", "", 150, Shape.OWN),
  JUXTAPOSITION("", "", 150, Shape.OWN),
  DOT(".", "Dot", 170, Shape.CHAIN),
  NON_COMMUTATIVE("**", "NonCommutativeMultiply", 175, Shape.CHAIN),
  POWER("^", "Power", 180, Shape.RIGHT),
  STRING_JOIN("<>", "StringJoin", 185, Shape.CHAIN),
  FACTORIAL("!", "Factorial", 190, Shape.POSTFIX),
  DOUBLE_FACTORIAL("!!", "Factorial2", 190, Shape.POSTFIX),
  MAP("/@", "Map", 200, Shape.RIGHT),
  APPLY("@@", "Apply", 200, Shape.RIGHT),
  MAP_APPLY("@@@", "MapApply", 200, Shape.RIGHT),
  INFIX("~", "", 210, Shape.OWN),
  BEFORE("@", "", 220, Shape.OWN),
  COMPOSITION("@*", "Composition", 225, Shape.CHAIN),
  INCREMENT("++", "Increment", 230, Shape.POSTFIX),
  DECREMENT("--", "Decrement", 230, Shape.POSTFIX),
  PRIME("'", "", 235, Shape.OWN),
  CALL("[", "", 240, Shape.OWN),
  PART("[[", "Part", 240, Shape.OWN),
  TEST("?", "PatternTest", 250, Shape.LEFT),
  MESSAGE("::", "", 260, Shape.OWN);

  enum Shape {
    LEFT,
    RIGHT,
    /** A run of it is one term. */
    CHAIN,
    /** A chain that may mix with the other relations. */
    RELATION,
    POSTFIX,
    /** It has rules of its own. */
    OWN
  }

  /** The levels of the prefix operators. */
  static final int NOT = 120;

  static final int NEGATION = 165;

  private static final Operator[] ALL = values();

  final String token;
  final String head;
  final int level;
  final Shape shape;

  Operator(String token, String head, int level, Shape shape) {
    this.token = token;
    this.head = head;
    this.level = level;
    this.shape = shape;
  }

  /** The named character that a notebook saves in place of the token, or the empty string. */
  String named() {
    return switch (this) {
      case RULE, RULE_DELAYED, EQUAL, LESS_EQUAL, GREATER_EQUAL, AND, OR, TIMES ->
          "\\[" + head + "]";
      case UNEQUAL -> "\\[NotEqual]";
      default -> "";
    };
  }

  /** The longest operator at the offset. A point before a digit belongs to the number. */
  static @Nullable Operator at(String text, int offset) {
    Operator longest = null;
    boolean named = text.startsWith("\\[", offset);
    for (Operator operator : ALL) {
      if (named && !operator.named().isEmpty() && text.startsWith(operator.named(), offset)) {
        return operator;
      }
      int end = offset + operator.token.length();
      if (end > offset
          && text.startsWith(operator.token, offset)
          && (longest == null || operator.token.length() > longest.token.length())
          && !(operator.token.endsWith(".")
              && end < text.length()
              && Decimals.isDigit(text.charAt(end)))) {
        longest = operator;
      }
    }
    return longest;
  }

  static @Nullable Operator withHead(String name) {
    for (Operator operator : ALL) {
      if (!name.isEmpty() && operator.head.equals(name)) {
        return operator;
      }
    }
    return null;
  }
}
