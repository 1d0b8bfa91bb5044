package dev.alces.languages.internal.statements;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Characters;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.control.Option;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines until they hold whole statements. It follows brackets, strings and comments, so that
 * a long statement is not parsed again at each of its lines.
 */
public final class Nesting {
  /** Up to so many lines are parsed at each one, so that a person sees an error at once. */
  private static final int TYPED_LINES = 16;

  private final String opening;
  private final String closing;
  private final boolean commentsNest;
  private int brackets;
  private int comments;
  private boolean inString;

  /** The last two characters that are neither space nor comment. */
  private char last;

  private char beforeLast;

  /** For a notation with these two-character marks round a comment. */
  public Nesting(String opening, String closing, boolean commentsNest) {
    this.opening = opening;
    this.closing = closing;
    this.commentsNest = commentsNest;
  }

  /** The error for a string or a comment that starts at an offset and has no end. */
  public static Rejection unclosed(Source source, int start, String what, String close) {
    String text = source.text();
    Diagnostic error =
        Diagnostic.of(
            source.span(start, start + close.length()), "this " + what + Rejection.UNCLOSED);
    for (int i = start; i < text.length(); i++) {
      if (Characters.plain(text.charAt(i)).equals(close)) {
        String note = Characters.describe(text.charAt(i)) + " does not close it";
        error = error.withNote(Option.some(source.span(i, i + 1)), note);
        break;
      }
    }
    return new Rejection(error.withFix("close it with " + close));
  }

  /**
   * What the parser makes of the next line, and of as many more as it needs. Null at the end.
   *
   * @throws Rejection at an error that more text cannot mend
   */
  <T> @Nullable T read(Lines input, Function<Source, T> parser) {
    Source line = input.next();
    if (line == null) {
      return null;
    }
    Span start = line.span(0, 0);
    var text = new StringBuilder(line.text());
    for (int lines = 1; ; lines++) {
      pass(line.text());
      if (!isOpen() || lines <= TYPED_LINES || Integer.bitCount(lines) == 1) {
        try {
          return parser.apply(source(text, start));
        } catch (Rejection rejection) {
          if (!Rejection.wantsMore(rejection.diagnostics().head())) {
            throw rejection;
          }
        }
      }
      line = input.next();
      if (line == null) {
        return parser.apply(source(text, start));
      }
      Limit.SOURCE_SIZE.check(text.length() + 1L + line.text().length(), start);
      text.append('\n').append(line.text());
    }
  }

  private static Source source(StringBuilder text, Span start) {
    return Source.of(start.source().name(), text.toString(), start.line());
  }

  private void pass(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (inString) {
        inString = c != '"';
        i += c == '\\' ? 1 : 0;
      } else if (line.startsWith(opening, i) && (comments == 0 || commentsNest)) {
        comments++;
        i++;
      } else if (comments > 0) {
        if (line.startsWith(closing, i)) {
          comments--;
          i++;
        }
      } else if (!Scanner.isSpace(c)) {
        inString = c == '"';
        brackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        beforeLast = last;
        last = c;
      }
    }
  }

  /** Whether the text so far ends inside something, or with an operator that needs an operand. */
  private boolean isOpen() {
    return inString
        || comments > 0
        || brackets > 0
        || (",+-*/^".indexOf(last) >= 0 && last != beforeLast);
  }
}
