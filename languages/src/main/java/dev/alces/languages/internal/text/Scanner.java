package dev.alces.languages.internal.text;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;

/**
 * A cursor in a source. It always rests at the start of a token, or at the end; a parser says which
 * token it hopes for. A notation supplies its comments and the characters of its words.
 */
public abstract class Scanner {
  protected final String text;
  private final Source source;
  private int position;

  /** The end of the last token taken. */
  private int previous;

  protected Scanner(Source source) {
    this.source = source;
    this.text = source.text();
    skipSpace();
  }

  /** The end of the comment that starts at the offset, or that offset if none does. */
  protected abstract int commentEnd(int offset);

  protected abstract boolean isWordPart(int codePoint);

  /** White space, with the no-break and invisible kinds that come with pasted text. */
  public static boolean isSpace(char c) {
    return c < 0x80
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == '\u0085';
  }

  /** A letter, a digit, an underscore, or an accent that follows its letter. */
  protected static boolean isAlphanumeric(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }

  public final Source source() {
    return source;
  }

  /** The offset of the next token. */
  public final int position() {
    return position;
  }

  /** The offset just after the last token. */
  public final int previous() {
    return previous;
  }

  /** Goes on, or back, to the given end of a token. */
  public final void moveTo(int offset) {
    previous = offset;
    position = offset;
    skipSpace();
  }

  public final boolean atEnd() {
    return position == text.length();
  }

  /** The character so far after the start of the next token; zero beyond the end. */
  public final char peek(int ahead) {
    return position + ahead < text.length() ? text.charAt(position + ahead) : 0;
  }

  public final boolean at(char c) {
    return position < text.length() && text.charAt(position) == c;
  }

  public final boolean take(char c) {
    if (!at(c)) {
      return false;
    }
    moveTo(position + 1);
    return true;
  }

  /** Whether these characters come next, and are not just the start of a longer word. */
  public final boolean at(String token) {
    return text.startsWith(token, position) && endsToken(position + token.length());
  }

  public final boolean take(String token) {
    if (!at(token)) {
      return false;
    }
    moveTo(position + token.length());
    return true;
  }

  public final boolean atWord() {
    return !atEnd() && isWordPart(text.codePointAt(position));
  }

  /** The word that comes next, which is empty if something else does. */
  public final String peekWord() {
    return text.substring(position, wordEnd(position));
  }

  /**
   * Takes the word that comes next.
   *
   * @param what names it in the error if there is none
   */
  public final String word(String what) {
    String word = peekWord();
    if (word.isEmpty()) {
      throw expected(what, "write " + what + " here");
    }
    moveTo(position + word.length());
    return word;
  }

  /** Whether a line ends between the last token and the next, or the text does. */
  public final boolean atNewLine() {
    for (int i = previous; i < position; i++) {
      if (text.charAt(i) == '\n') {
        return true;
      }
    }
    return atEnd();
  }

  /** From the offset to the end of the last token. */
  public final Span from(int start) {
    return source.span(start, Math.max(start, previous));
  }

  /** The next token. */
  public final Span here() {
    int end = atEnd() || atWord() ? wordEnd(position) : text.offsetByCodePoints(position, 1);
    return source.span(position, end);
  }

  /** The error for a token that is not the expected one. */
  public final Rejection expected(String what, String fix) {
    return new Rejection(mismatch(what, atEnd()).withFix(fix));
  }

  /** The error for a missing token. At the end of a line, it points there and not at the next. */
  public final Diagnostic missing(String what) {
    return mismatch(what, previous > 0 && atNewLine());
  }

  protected final int wordEnd(int start) {
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      if (!isWordPart(c)) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  protected final int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  private boolean endsToken(int end) {
    return !isWordPart(text.codePointBefore(end)) || wordEnd(end) == end;
  }

  private Diagnostic mismatch(String what, boolean behind) {
    Span place = behind ? source.span(previous, previous) : here();
    return Diagnostic.of(place, "expected " + what + ", but found " + found());
  }

  private String found() {
    if (atEnd()) {
      return "the end of the text";
    }
    if (!atWord()) {
      return Characters.describe(text.codePointAt(position));
    }
    String word = "'" + Advice.shortened(peekWord(), 40) + "'";
    int end = wordEnd(position);
    // A pasted dash may have cut a keyword in two.
    return end == text.length() || Characters.plain(text.charAt(end)).isEmpty()
        ? word
        : word + " and then " + Characters.describe(text.charAt(end));
  }

  private void skipSpace() {
    while (position < text.length()) {
      int next = isSpace(text.charAt(position)) ? position + 1 : commentEnd(position);
      if (next == position) {
        return;
      }
      position = next;
    }
  }
}
