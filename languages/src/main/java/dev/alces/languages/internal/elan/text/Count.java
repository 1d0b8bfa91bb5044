package dev.alces.languages.internal.elan.text;

import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A number for the preprocessor: a numeral, or an integer expression in parentheses.
 *
 * @param end the distance of the first token after it
 */
record Count(long value, int end) {
  private static final String NEGATE = "negate";
  private static final int LONG_DIGITS = 18;

  /** No count reaches this, so no sum of two and no index that runs up to one overflows. */
  private static final long BEYOND = 1_000_000_000_000_000_000L;

  /** The count that starts so far ahead; null if something else does. */
  static @Nullable Count at(Tokens in, int start) {
    var values = new ArrayDeque<Long>();
    var operators = new ArrayDeque<String>();
    boolean operandNext = true;
    int at = start;
    do {
      Token token = in.peek(at++);
      if (operandNext && token.kind() == Token.Kind.NUMBER) {
        if (token.text().length() > LONG_DIGITS) {
          throw tooLarge(token);
        }
        values.push(Long.parseLong(token.text()));
        operandNext = false;
      } else if (operandNext && (token.is("(") || (token.is("-") && at > start + 1))) {
        operators.push(token.is("(") ? "(" : NEGATE);
      } else if (!operandNext && token.is(")")) {
        reduce(values, operators, 1, token);
        operators.pop();
      } else {
        String operator = token.text();
        if (in.peek(at).is("=") && "<>=!".contains(operator)) {
          operator += in.peek(at++).text();
        }
        if (operandNext || token.kind() != Token.Kind.SYMBOL || priority(operator) == 0) {
          return null;
        }
        reduce(values, operators, priority(operator), token);
        operators.push(operator);
        operandNext = true;
      }
    } while (!operators.isEmpty());
    return new Count(values.pop(), at);
  }

  private static int priority(String operator) {
    return switch (operator) {
      case "<", ">", "<=", ">=", "=", "==", "!=" -> 1;
      case "+", "-" -> 2;
      case "*", "/", "%" -> 3;
      case NEGATE -> 4;
      default -> 0;
    };
  }

  private static void reduce(
      ArrayDeque<Long> values, ArrayDeque<String> operators, int least, Token at) {
    while (priority(operators.element()) >= least) {
      String operator = operators.pop();
      long right = values.pop();
      long left = operator.equals(NEGATE) ? 0 : values.pop();
      if (right == 0 && (operator.equals("/") || operator.equals("%"))) {
        throw Rejection.of(at.span(), "this count divides by zero", "change the divisor");
      }
      long value =
          switch (operator) {
            case "+" -> left + right;
            case "-", NEGATE -> left - right;
            case "*" ->
                Math.abs((double) left * (double) right) < (double) BEYOND ? left * right : BEYOND;
            case "/" -> left / right;
            case "%" -> left % right;
            case "<" -> left < right ? 1L : 0L;
            case ">" -> left > right ? 1L : 0L;
            case "<=" -> left <= right ? 1L : 0L;
            case ">=" -> left >= right ? 1L : 0L;
            case "!=" -> left != right ? 1L : 0L;
            default -> left == right ? 1L : 0L;
          };
      if (Math.abs(value) >= BEYOND) {
        throw tooLarge(at);
      }
      values.push(value);
    }
  }

  private static Rejection tooLarge(Token at) {
    return Rejection.of(at.span(), "this count is too large", "write a smaller one");
  }
}
