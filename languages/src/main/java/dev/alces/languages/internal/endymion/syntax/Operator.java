package dev.alces.languages.internal.endymion.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The infix operators. Where one token starts another, the longer comes first. */
enum Operator {
  DEFINE("::=", Operator.ASSIGNMENT, Grouping.RIGHT),
  ASSIGN(":=", Operator.ASSIGNMENT, Grouping.RIGHT),
  OR("or", Operator.DISJUNCTION, Grouping.CHAIN),
  AND("and", Operator.CONJUNCTION, Grouping.CHAIN),
  SAME("==", Operator.COMPARISON, Grouping.NONE),
  EQUAL("=", Operator.COMPARISON, Grouping.NONE),
  UNEQUAL("<>", Operator.COMPARISON, Grouping.NONE),
  AT_MOST("<=", Operator.COMPARISON, Grouping.NONE),
  LESS("<", Operator.COMPARISON, Grouping.NONE),
  AT_LEAST(">=", Operator.COMPARISON, Grouping.NONE),
  GREATER(">", Operator.COMPARISON, Grouping.NONE),
  PLUS("+", Operator.SUM, Grouping.CHAIN),
  MINUS("-", Operator.SUM, Grouping.LEFT),
  POWER("**", Operator.EXPONENT, Grouping.RIGHT),
  TIMES("*", Operator.PRODUCT, Grouping.CHAIN),
  OVER("/", Operator.PRODUCT, Grouping.LEFT);

  enum Grouping {
    LEFT,
    RIGHT,
    NONE,
    /** Any number of operands make one node. */
    CHAIN
  }

  static final int ASSIGNMENT = 1;
  static final int DISJUNCTION = 2;
  static final int CONJUNCTION = 3;
  static final int NOT = 4;
  static final int COMPARISON = 5;
  static final int SUM = 6;
  static final int PRODUCT = 7;
  static final int NEGATION = 8;
  static final int EXPONENT = 9;
  static final int POSTFIX = 10;

  static final List<Operator> ALL = List.of(values());

  final String token;
  final int level;
  final Grouping grouping;

  Operator(String token, int level, Grouping grouping) {
    this.token = token;
    this.level = level;
    this.grouping = grouping;
  }

  /** The operator that stands between so many operands under this head, or null. */
  static @Nullable Operator of(String head, int arity) {
    for (Operator operator : ALL) {
      if (operator.token.equals(head)) {
        return arity == 2 || (arity > 2 && operator.grouping == Grouping.CHAIN) ? operator : null;
      }
    }
    return null;
  }

  /** The loosest level of a right operand without parentheses. */
  int rightLevel() {
    return grouping == Grouping.RIGHT ? level : level + 1;
  }
}
