package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.number.BigReal;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.math.BigDecimal;

/** The spelling of numbers and strings. */
final class Atoms {
  /** A real from 10^-5 up to 10^6 is written without an exponent. */
  private static final int LEAST_PLAIN = -5;

  private static final int MOST_PLAIN = 5;

  private Atoms() {}

  static String spell(Term atom) {
    if (!(atom instanceof Literal literal)) {
      return atom instanceof Symbol symbol ? symbol.name() : atom.toString();
    }
    Object value = literal.value();
    if (value instanceof BigReal real) {
      return real(real.value(), "`" + real.precision(), real.precision() - 1);
    }
    if (value instanceof Double real && Double.isFinite(real)) {
      return real(BigDecimal.valueOf(real).stripTrailingZeros(), "", MOST_PLAIN);
    }
    return value instanceof String text ? quoted(text) : value.toString();
  }

  private static String real(BigDecimal value, String mark, int mostPlain) {
    int exponent = value.precision() - value.scale() - 1;
    boolean plain = exponent >= LEAST_PLAIN && exponent <= mostPlain;
    String digits = (plain ? value : value.scaleByPowerOfTen(-exponent)).toPlainString();
    return digits + (digits.contains(".") ? "" : ".") + mark + (plain ? "" : "*^" + exponent);
  }

  private static String quoted(String text) {
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      int escape = "\"\\\n\r\t".indexOf(text.charAt(i));
      char c = text.charAt(i);
      if (escape < 0 && (c < ' ' || Character.getType(c) == Character.NON_SPACING_MARK)) {
        // An accent that is written as it is would be composed with its letter when it is read.
        quoted.append("\\:").append(Integer.toHexString(0x10000 + c).substring(1));
      } else if (escape < 0) {
        quoted.append(c);
      } else {
        quoted.append('\\').append("\"\\nrt".charAt(escape));
      }
    }
    return quoted.append('"').toString();
  }
}
