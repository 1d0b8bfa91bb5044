package dev.alces.languages.internal.elan;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Splits text into queries, each of which runs to the word {@code end} or to the end. */
final class QueryTexts {
  private final Supplier<@Nullable Source> parts;

  /** What has arrived and is not yet part of a query; it starts on {@link #firstLine}. */
  private final StringBuilder pending = new StringBuilder();

  private String name = "";
  private int firstLine;
  private boolean mayBeEmpty;

  private QueryTexts(Supplier<@Nullable Source> parts, boolean mayBeEmpty) {
    this.parts = parts;
    this.mayBeEmpty = mayBeEmpty;
  }

  /** The queries of a text, which holds at least one. */
  static QueryTexts in(Source text) {
    var parts = new ArrayDeque<>(List.of(text));
    return new QueryTexts(parts::poll, false);
  }

  static QueryTexts from(Lines input) {
    return new QueryTexts(input::next, true);
  }

  /** Takes the next query if it is a JSON term, which fills a line and needs no {@code end}. */
  @Nullable Source nextJson(Format format) {
    while (format == Format.JSON && hasNoTokens()) {
      Source part = parts.get();
      if (part == null) {
        break;
      }
      if (format.claims(part)) {
        pending.setLength(0);
        mayBeEmpty = true;
        return part;
      }
      append(part);
    }
    return null;
  }

  /** The tokens of the next query, with an end; null if there is none. */
  @Nullable List<Token> next() {
    List<Token> query = closed(false);
    while (query == null) {
      Source part = parts.get();
      if (part == null) {
        query = closed(true);
        query = query != null && query.size() == 1 && mayBeEmpty ? null : query;
        break;
      }
      append(part);
      query = part.text().contains("end") ? closed(false) : null;
    }
    mayBeEmpty = true;
    return query;
  }

  private void append(Source part) {
    if (pending.isEmpty()) {
      name = part.name();
      firstLine = part.span(0, 0).line();
    }
    pending.append(part.text()).append('\n');
  }

  private boolean hasNoTokens() {
    try {
      return new Lexer(Source.of(name, pending.toString()), false).get().isEnd();
    } catch (Rejection unclosed) {
      return false;
    }
  }

  /** Takes the first query that has its {@code end}; or, if no more text will come, all. */
  private @Nullable List<Token> closed(boolean last) {
    String text = pending.toString();
    Source source = Source.of(name, text, firstLine);
    var lexer = new Lexer(source, false);
    var tokens = new ArrayList<Token>();
    Token token;
    try {
      for (token = lexer.get(); !token.isEnd() && !token.is("end"); token = lexer.get()) {
        tokens.add(token);
      }
    } catch (Rejection unclosed) {
      if (!last) {
        return null;
      }
      pending.setLength(0);
      throw unclosed;
    }
    if (token.isEnd() && !last) {
      return null;
    }
    tokens.add(new Token(Token.Kind.END, "", true, token.span()));
    // The rest of the line keeps its columns.
    int end = token.span().end();
    int lineStart = text.lastIndexOf('\n', end - 1) + 1;
    firstLine = token.span().line();
    pending.setLength(0);
    if (!token.isEnd()) {
      pending.append(" ".repeat(end - lineStart)).append(text, end, text.length());
    }
    return tokens;
  }
}
