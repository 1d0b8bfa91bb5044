package dev.alces.languages.internal.elan.text;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import dev.alces.languages.internal.text.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Splits a text into tokens, on demand. After the last it gives the end, again and again. */
public final class Lexer extends Scanner implements Supplier<Token> {
  /** Most tokens of a long term are punctuation, and share these texts. */
  private static final List<String> ASCII = ascii();

  private final boolean quotes;

  /**
   * Starts at the beginning.
   *
   * @param quotes whether {@code ':'} is one token, as it is in a module
   */
  public Lexer(Source source, boolean quotes) {
    super(source);
    this.quotes = quotes;
  }

  private static List<String> ascii() {
    var texts = new ArrayList<String>();
    for (char c = 0; c < 0x80; c++) {
      texts.add(String.valueOf(c));
    }
    return texts;
  }

  /** The tokens of a text that is no module and need not be clean, its end included. */
  public static List<Token> all(Source text) {
    var lexer = new Lexer(Sources.admit(text), false);
    var tokens = new ArrayList<Token>();
    do {
      tokens.add(lexer.get());
    } while (!tokens.get(tokens.size() - 1).isEnd());
    return tokens;
  }

  /** The tokens of a text that stands in for another token, whose place they all take. */
  public static List<Token> inPlaceOf(Token replaced, String text) {
    var lexer = new Lexer(Source.of("<expansion>", text), false);
    var tokens = new ArrayList<Token>();
    while (!lexer.atEnd()) {
      if (lexer.atUnclosed()) {
        throw Rejection.of(
            replaced.span(),
            "the value of this opens a string or a comment, and does not close it",
            "give its operators an alias without such a token");
      }
      Token token = lexer.get();
      boolean spaced = tokens.isEmpty() ? replaced.spaced() : token.spaced();
      tokens.add(new Token(token.kind(), token.text(), spaced, replaced.span()));
    }
    return tokens;
  }

  public static boolean continuesWord(int c) {
    if (c < 0x80) {
      return isAlphanumeric(c);
    }
    int type = Character.getType(c);
    return Character.isLetter(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  @Override
  protected boolean isWordPart(int codePoint) {
    return continuesWord(codePoint);
  }

  /** A control character is a gap too. A comment without an end is left for {@link #get}. */
  @Override
  protected int commentEnd(int offset) {
    char first = text.charAt(offset);
    if (first != '/') {
      return first < ' ' ? offset + 1 : offset;
    }
    int end = charAt(offset + 1) == '*' ? text.indexOf("*/", offset + 2) : -1;
    return end >= 0 ? end + 2 : charAt(offset + 1) == '/' ? lineEnd(offset) : offset;
  }

  /** Whether a comment or a string starts here, and the text ends before it does. */
  public boolean atUnclosed() {
    return at('"') ? Strings.end(text, position() + 1) < 0 : at('/') && peek(1) == '*';
  }

  @Override
  public Token get() {
    int start = position();
    if (atEnd()) {
      return new Token(Token.Kind.END, "", true, source().span(previous(), previous()));
    }
    if (atUnclosed()) {
      throw at('"')
          ? Rejection.of(
              here(),
              "this string has no end" + Typography.in(text.substring(start, lineEnd(start))),
              "close it with \"")
          : Rejection.of(here(), "this comment has no end", "close it with */");
    }
    int first = text.codePointAt(start);
    int next = start + Character.charCount(first);
    if (Character.isLetter(first)) {
      return written(Token.Kind.WORD, wordEnd(next));
    }
    if (Decimals.isDigit(first)) {
      return written(Token.Kind.NUMBER, digitsEnd(next));
    }
    if (first == '"') {
      int end = Strings.end(text, next);
      return token(Token.Kind.STRING, Strings.value(text, next, end - 1), end);
    }
    Token character = first == '`' || (first == '\'' && quotes) ? character(first, next) : null;
    return character == null ? written(Token.Kind.SYMBOL, next) : character;
  }

  /** {@code `a`}, {@code ':'} or {@code '\123'}; null if the quote stands for itself. */
  private @Nullable Token character(int quote, int from) {
    if (from == text.length()) {
      return null;
    }
    int first = text.codePointAt(from);
    int next = from + Character.charCount(first);
    if (quote == '`') {
      return charAt(next) == quote
          ? token(Token.Kind.NUMBER, Integer.toString(first), next + 1)
          : null;
    }
    int end = first == '\\' ? digitsEnd(next) : next;
    if (first <= ' ' || continuesWord(first) || charAt(end) != quote || end - from > 6) {
      return null;
    }
    int code = end > next ? Integer.parseInt(text.substring(next, end)) : first;
    return token(Token.Kind.QUOTED, Character.toString(code), end + 1);
  }

  private Token written(Token.Kind kind, int end) {
    char first = text.charAt(position());
    boolean shared = end == position() + 1 && first < ASCII.size();
    return token(kind, shared ? ASCII.get(first) : text.substring(position(), end), end);
  }

  private Token token(Token.Kind kind, String value, int end) {
    int start = position();
    var token = new Token(kind, value, start == 0 || start > previous(), source().span(start, end));
    moveTo(end);
    return token;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (Decimals.isDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  private int charAt(int index) {
    return index < text.length() ? text.charAt(index) : -1;
  }
}
