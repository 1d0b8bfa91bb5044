package dev.alces.languages.internal.elan.text;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Characters;
import java.util.List;

/**
 * A word, a number, a string or one other character.
 *
 * @param text for a string, its value
 * @param spaced whether a gap precedes it
 * @param span its place; for a token that the preprocessor made, the place of what it replaces
 */
public record Token(Kind kind, String text, boolean spaced, Span span) {
  /** What a token is made of. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    SYMBOL,
    /** A character in quotes, which is never punctuation of the language itself. */
    QUOTED,
    END
  }

  /** Whether this is the given keyword or punctuation. */
  public boolean is(String word) {
    return text.equals(word) && kind != Kind.STRING && kind != Kind.QUOTED;
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  public boolean isEnd() {
    return kind == Kind.END;
  }

  /** The token as a message cites it. */
  public String cited() {
    return switch (kind) {
      case END -> "the end of the text";
      case STRING -> "a string";
      case SYMBOL ->
          text.charAt(0) < 0x7F ? "`" + text + "`" : Characters.describe(text.codePointAt(0));
      default -> "`" + Advice.shortened(text, 40) + "`";
    };
  }

  /** The token as it is written. */
  public String written() {
    return kind == Kind.STRING ? Strings.quoted(text) : text;
  }

  /** The tokens on one line, with their gaps. */
  public static String text(List<Token> tokens) {
    var text = new StringBuilder();
    for (Token token : tokens) {
      text.append(token.spaced && !text.isEmpty() ? " " : "").append(token.written());
    }
    return text.toString();
  }
}
