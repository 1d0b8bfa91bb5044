package dev.alces.languages.internal.elan.text;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Splits a text into tokens, on demand. After the last it gives the end, again and again. */
public final class Lexer implements Supplier<Token> {
  private final Source source;
  private final String text;
  private final boolean quotes;
  private int at;

  /**
   * Starts at the beginning.
   *
   * @param quotes whether {@code ':'} is one token, as it is in a module
   */
  public Lexer(Source source, boolean quotes) {
    this.source = source;
    this.text = source.text();
    this.quotes = quotes;
  }

  /** The tokens of a text that is no module, its end included. */
  public static List<Token> all(Source text) {
    var lexer = new Lexer(text, false);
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
    for (Token token = lexer.get(); !token.isEnd(); token = lexer.get()) {
      boolean spaced = tokens.isEmpty() ? replaced.spaced() : token.spaced();
      tokens.add(new Token(token.kind(), token.text(), spaced, replaced.span()));
    }
    return tokens;
  }

  /** The literal that stands for a string. */
  public static String quoted(String value) {
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\t", "\\t") + '"';
  }

  public static boolean continuesWord(int c) {
    return c == '_' || Decimals.isDigit(c) || Character.isLetter(c);
  }

  @Override
  public Token get() {
    int before = at;
    skipGap();
    int start = at;
    if (at == text.length()) {
      return new Token(Token.Kind.END, "", true, source.span(before, before));
    }
    int first = text.codePointAt(at);
    at += Character.charCount(first);
    Token.Kind kind = Token.Kind.SYMBOL;
    String value = null;
    if (Character.isLetter(first)) {
      kind = Token.Kind.WORD;
      while (at < text.length() && continuesWord(text.codePointAt(at))) {
        at += Character.charCount(text.codePointAt(at));
      }
    } else if (Decimals.isDigit(first)) {
      kind = Token.Kind.NUMBER;
      at = digitsEnd(at);
    } else if (first == '"') {
      kind = Token.Kind.STRING;
      value = string(start);
    } else if (first == '`' && charAt(at + 1) == '`') {
      kind = Token.Kind.NUMBER;
      value = Integer.toString(text.charAt(at));
      at += 2;
    } else if (first == '\'' && quotes) {
      value = quotedCharacter();
      kind = value == null ? kind : Token.Kind.QUOTED;
    }
    value = value == null ? text.substring(start, at) : value;
    return new Token(kind, value, start > before, source.span(start, at));
  }

  private void skipGap() {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next <= ' ') {
        at++;
      } else if (next == '/' && charAt(at + 1) == '/') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (next == '/' && charAt(at + 1) == '*') {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw Rejection.of(source.span(at, at), "this comment has no end", "close it with */");
        }
        at = end + 2;
      } else {
        return;
      }
    }
  }

  private String string(int start) {
    var value = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '"') {
      char next = text.charAt(at++);
      if (next == '\\' && at < text.length()) {
        char escaped = text.charAt(at++);
        next = escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped;
      }
      value.append(next);
    }
    if (at == text.length()) {
      throw Rejection.of(source.span(start, start), "this string has no end", "close it with \"");
    }
    at++;
    return value.toString();
  }

  /** The character of {@code ':'} or {@code '\123'}; null if the quote stands for itself. */
  private @Nullable String quotedCharacter() {
    int first = charAt(at);
    int end = first == '\\' ? digitsEnd(at + 1) : at + 1;
    if (first <= ' ' || continuesWord(first) || charAt(end) != '\'' || end - at > 6) {
      return null;
    }
    int code = end > at + 1 ? Integer.parseInt(text.substring(at + 1, end)) : first;
    at = end + 1;
    return Character.toString(code);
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
