package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Source;
import dev.alces.kernel.SymbolClass;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.collection.List;
import java.util.Locale;

/** The tokens of the equation language. Keywords take any letter case, and none is reserved. */
final class EqnScanner extends Scanner {
  EqnScanner(Source source) {
    super(source);
  }

  /** A line whose first visible character is a colon is a comment. */
  @Override
  protected int commentEnd(int offset) {
    if (text.charAt(offset) != ':') {
      return offset;
    }
    for (int i = offset - 1; i >= 0 && text.charAt(i) != '\n'; i--) {
      if (!isSpace(text.charAt(i))) {
        return offset;
      }
    }
    return lineEnd(offset);
  }

  @Override
  protected boolean isWordPart(int codePoint) {
    return isAlphanumeric(codePoint) || codePoint == '\'';
  }

  boolean atName() {
    return atWord() && !Decimals.isDigit(peek(0)) && !at('\'');
  }

  String name(String what) {
    if (atWord() && !atName()) {
      throw expected(what, "start a name with a letter");
    }
    return word(what);
  }

  boolean atKeyword(String keyword) {
    return text.regionMatches(true, position(), keyword, 0, keyword.length())
        && wordEnd(position()) == position() + keyword.length();
  }

  boolean takeKeyword(String keyword) {
    if (!atKeyword(keyword)) {
      return false;
    }
    moveTo(position() + keyword.length());
    return true;
  }

  /** Takes {@code include} before a name or a path. Before anything else, it is itself a name. */
  boolean takeInclude() {
    int back = previous();
    if (!takeKeyword("include")) {
      return false;
    }
    if (atName() || at('"')) {
      return true;
    }
    moveTo(back);
    return false;
  }

  /** Takes the text between the double quote that comes next and another on the same line. */
  String quoted() {
    int start = position();
    int end = text.indexOf('"', start + 1);
    if (end < 0 || end > lineEnd(start)) {
      throw Rejection.of(here(), "this quote" + Rejection.UNCLOSED, "end the path with '\"'");
    }
    if (end == start + 1) {
      throw Rejection.of(here(), "the path is empty", "name a file between the quotes");
    }
    moveTo(end + 1);
    return text.substring(start + 1, end);
  }

  /** Takes the name of one of the constants, in any letter case. */
  <E extends Enum<E>> E oneOf(String what, List<E> constants) {
    int start = position();
    String name = word("the name of " + what);
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant;
      }
    }
    List<String> names = constants.map(constant -> constant.name().toLowerCase(Locale.ROOT));
    throw Rejection.of(from(start), name + " is not " + what, Advice.choose(name, names));
  }

  SymbolClass symbolClass() {
    return oneOf(
        "a symbol class",
        List.of(
            SymbolClass.ATOMIC_SYMBOLS, SymbolClass.INTEGER_NUMERALS, SymbolClass.TRUTH_VALUES));
  }

  /** Takes the semicolon between the items of a section, or the full stop after the last. */
  boolean another(String item) {
    if (take(';')) {
      return true;
    }
    if (take('.')) {
      return false;
    }
    String fix =
        at(':')
            ? "put a comment on a line of its own"
            : "+-*/<>".indexOf(peek(0)) >= 0
                ? "there are no infix operators: write add(x, y), less(x, y) and so on"
                : "end each " + item + " with ';', and the last with '.'";
    throw new Rejection(missing("';' or '.'").withFix(fix));
  }
}
