package dev.alces.languages.internal.elan.text;

import dev.alces.languages.internal.text.Sources;

/** String literals. Besides ELAN's escapes, a backslash, {@code u} and four hex digits is one. */
public final class Strings {
  private static final int HEX_DIGITS = 4;

  private Strings() {}

  /** The literal that stands for a string, also once its text has been made clean. */
  public static String quoted(String value) {
    String plain = quoted(value, false);
    // An accent could also join the letter of an escape.
    return Sources.composed(plain).equals(plain) ? plain : quoted(value, true);
  }

  private static String quoted(String value, boolean ascii) {
    var literal = new StringBuilder(value.length() + 2).append('"');
    for (int at = 0; at < value.length(); ) {
      int c = value.codePointAt(at);
      at += Character.charCount(c);
      if (c == '"' || c == '\\' || c == '\n' || c == '\t') {
        literal.append('\\').append(c == '\n' ? 'n' : c == '\t' ? 't' : (char) c);
      } else if (c < ' ' || (c >= 0x80 && (ascii || Character.getType(c) == Character.SURROGATE))) {
        for (char unit : Character.toChars(c)) {
          literal.append("\\u").append(Integer.toHexString(0x10000 + unit), 1, 1 + HEX_DIGITS);
        }
      } else {
        literal.appendCodePoint(c);
      }
    }
    return literal.append('"').toString();
  }

  /**
   * The offset after the quote that closes a string which is open at an offset; -1 if none does.
   */
  public static int end(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < text.length() ? at + 1 : -1;
  }

  /** The value of the text between two quotes. */
  static String value(String text, int from, int to) {
    var value = new StringBuilder(to - from);
    int at = from;
    while (at < to) {
      char next = text.charAt(at++);
      if (next == '\\') {
        next = text.charAt(at++);
        if (next == 'u' && isHex(text, at, to)) {
          next = (char) Integer.parseInt(text, at, at + HEX_DIGITS, 16);
          at += HEX_DIGITS;
        } else {
          next = next == 'n' ? '\n' : next == 't' ? '\t' : next;
        }
      }
      value.append(next);
    }
    return value.toString();
  }

  private static boolean isHex(String text, int from, int to) {
    for (int at = from; at < from + HEX_DIGITS; at++) {
      if (at == to || Character.digit(text.charAt(at), 16) < 0) {
        return false;
      }
    }
    return true;
  }
}
