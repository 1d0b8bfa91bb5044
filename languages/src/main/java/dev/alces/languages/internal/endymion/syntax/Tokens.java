package dev.alces.languages.internal.endymion.syntax;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.statements.Nesting;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Scanner;

/** Words, strings, and comments between {@code /*} and its mirror image. */
final class Tokens extends Scanner {

  Tokens(Source source) {
    super(source);
  }

  static boolean isKeyword(String word) {
    return switch (word) {
      case "if", "then", "else", "and", "or", "not" -> true;
      default -> false;
    };
  }

  /** Whether a name reads back without the quotation {@code ?"..."}. */
  static boolean isPlain(String spelling) {
    int start = spelling.startsWith("#") ? 1 : 0;
    for (int i = start; i < spelling.length(); i = spelling.offsetByCodePoints(i, 1)) {
      if (!isAlphanumeric(spelling.codePointAt(i))) {
        return spelling.equals("%");
      }
    }
    return spelling.length() > start
        && !Decimals.isDigit(spelling.charAt(0))
        && !isKeyword(spelling);
  }

  @Override
  protected int commentEnd(int offset) {
    if (!text.startsWith("/*", offset)) {
      return offset;
    }
    int close = text.indexOf("*/", offset + 2);
    if (close < 0) {
      throw Nesting.unclosed(source(), offset, "comment", "*/");
    }
    return close + 2;
  }

  @Override
  protected boolean isWordPart(int codePoint) {
    return isAlphanumeric(codePoint);
  }

  /** Takes a string, in which a backslash keeps the next quote or backslash. */
  String string() {
    var value = new StringBuilder();
    for (int i = position() + 1; i < text.length(); i++) {
      if (text.charAt(i) == '"') {
        moveTo(i + 1);
        return value.toString();
      }
      if (text.startsWith("\\\"", i) || text.startsWith("\\\\", i)) {
        i++;
      }
      value.append(text.charAt(i));
    }
    throw Nesting.unclosed(source(), position(), "string", "\"");
  }
}
