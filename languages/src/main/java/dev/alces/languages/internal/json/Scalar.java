package dev.alces.languages.internal.json;

import dev.alces.howl.internal.number.BigReal;
import dev.alces.howl.internal.number.Rational;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of leaf that are written as one member, whose value is a string. */
enum Scalar {
  SYMBOL(Symbol.class, "zero"),
  INTEGER(Numeral.class, "-12"),
  STRING(String.class, "text"),
  RATIONAL(Rational.class, "-1/3"),
  REAL(Double.class, "1.5E-7"),
  BIGREAL(BigReal.class, "1.5`30"),
  FLOAT(Float.class, "1.5"),
  DECIMAL(BigDecimal.class, "1.50"),
  CHARACTER(Character.class, "c"),
  BOOLEAN(Boolean.class, "true"),
  /** Any other literal. Only its text is written, so it cannot be read. */
  OPAQUE(Object.class, "");

  final String key = name().toLowerCase(Locale.ROOT);
  final String example;
  private final Class<?> type;

  Scalar(Class<?> type, String example) {
    this.type = type;
    this.example = example;
  }

  static @Nullable Scalar named(String key) {
    for (Scalar kind : values()) {
      if (kind.key.equals(key)) {
        return kind;
      }
    }
    return null;
  }

  /** The kind of a symbol, a numeral or a literal. */
  static Scalar of(Term leaf) {
    if (!(leaf instanceof Literal literal)) {
      return leaf instanceof Symbol ? SYMBOL : INTEGER;
    }
    for (Scalar kind : values()) {
      if (kind.type.isInstance(literal.value()) && !(literal.value() instanceof Term)) {
        return kind;
      }
    }
    return OPAQUE;
  }

  static String text(Term leaf) {
    if (leaf instanceof Literal literal) {
      return literal.value().toString();
    }
    return leaf instanceof Symbol symbol ? symbol.name() : ((Numeral) leaf).value().toString();
  }

  /** The leaf that the text stands for, or null if it is not of this kind. */
  @Nullable Term read(String text, Span at) {
    try {
      return switch (this) {
        case SYMBOL -> Symbol.of(text);
        case INTEGER -> integer(text, at);
        case STRING -> Literal.of(text);
        case RATIONAL -> rational(text, at);
        case REAL -> Literal.of(Double.valueOf(text));
        case BIGREAL -> bigReal(text);
        case FLOAT -> Literal.of(Float.valueOf(text));
        case DECIMAL -> Literal.of(new BigDecimal(text));
        case CHARACTER -> text.length() == 1 ? Literal.of(text.charAt(0)) : null;
        case BOOLEAN ->
            text.equals("true") || text.equals("false") ? Literal.of(text.equals("true")) : null;
        case OPAQUE -> null;
      };
    } catch (NumberFormatException | ArithmeticException malformed) {
      return null;
    }
  }

  private static Numeral integer(String text, Span at) {
    boolean negative = text.startsWith("-");
    String digits = negative ? text.substring(1) : text;
    if (!Decimals.areDigits(digits)) {
      throw new NumberFormatException();
    }
    return Decimals.numeral(negative, digits, at);
  }

  private static @Nullable Term rational(String text, Span at) {
    int bar = text.indexOf('/');
    BigInteger below = bar < 0 ? BigInteger.ZERO : integer(text.substring(bar + 1), at).value();
    return below.signum() == 0
        ? null
        : Rational.of(integer(text.substring(0, bar), at).value(), below);
  }

  private static @Nullable Term bigReal(String text) {
    int mark = text.indexOf('`');
    int precision = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
    return precision < 1
        ? null
        : Literal.of(new BigReal(new BigDecimal(text.substring(0, mark)), precision));
  }
}
