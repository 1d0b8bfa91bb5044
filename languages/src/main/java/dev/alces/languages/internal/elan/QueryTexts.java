package dev.alces.languages.internal.elan;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Strings;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Sources;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into queries, each of which runs to the word {@code end} or to the end. */
final class QueryTexts {
  private final @Nullable Lines input;

  /** A text that is yet to be read. */
  private @Nullable Source given;

  /** Where the next token is, unless it is in a part of the input that has not been asked for. */
  private Lexer lexer = exhausted();

  /** Whether a text has been given in which no query has been found yet. */
  private boolean due;

  /** Whether the input has been given up, since a query in it has no end within the limit. */
  private boolean abandoned;

  /** The length of the parts that the current query has asked for. */
  private long length;

  private QueryTexts(@Nullable Source given, @Nullable Lines input) {
    this.given = given;
    this.input = input;
  }

  /** The queries of a text, which holds at least one. */
  static QueryTexts in(Source text) {
    return new QueryTexts(text, null);
  }

  static QueryTexts from(Lines input) {
    return new QueryTexts(null, input);
  }

  /** Takes the next query if it is a JSON term, which fills a line and needs no {@code end}. */
  @Nullable Source nextJson(Format format) {
    while (format == Format.JSON && lexer.atEnd()) {
      length = 0;
      Source part = nextPart();
      if (part == null || format.claims(part)) {
        due &= part == null;
        return part;
      }
      lexer = new Lexer(part, false);
    }
    return null;
  }

  /** The tokens of the next query, with an end; null if there is none. */
  @Nullable List<Token> next() {
    length = 0;
    var tokens = new ArrayList<Token>();
    Token token = nextToken();
    boolean wanted = due;
    due = false;
    for (; !token.isEnd() && !token.is("end"); token = nextToken()) {
      tokens.add(token);
    }
    if (!token.isEnd() || tokens.isEmpty()) {
      tokens.add(new Token(Token.Kind.END, "", true, token.span()));
      return token.isEnd() && !wanted ? null : tokens;
    }
    Span last = tokens.get(tokens.size() - 1).span();
    tokens.add(new Token(Token.Kind.END, "", true, last.source().span(last.end(), last.end())));
    return tokens;
  }

  private static Lexer exhausted() {
    return new Lexer(Source.of("", ""), false);
  }

  private Token nextToken() {
    while (lexer.atEnd() || lexer.atUnclosed()) {
      Source part = lexer.atEnd() ? nextPart() : continued();
      if (part == null) {
        Lexer last = lexer;
        due &= last.atEnd();
        lexer = exhausted();
        return last.get();
      }
      lexer = new Lexer(part, false);
    }
    return lexer.get();
  }

  /** The open comment or string, with the lines up to the one that closes it; null if none does. */
  private @Nullable Source continued() {
    Span start = lexer.here();
    var text = new StringBuilder(" ".repeat(start.column() - 1));
    text.append(start.source().text(), start.start(), start.source().text().length());
    for (Source line = nextPart(); line != null; line = nextPart()) {
      text.append('\n').append(line.text());
      if (lexer.at('"') ? Strings.end(line.text(), 0) >= 0 : line.text().contains("*/")) {
        return Source.of(start.source().name(), text.toString(), start.line());
      }
    }
    return null;
  }

  private @Nullable Source nextPart() {
    Source text = given;
    given = null;
    if (text != null) {
      Source clean = Sources.admit(text);
      due = true;
      return clean;
    }
    Source line = input == null || abandoned ? null : input.next();
    length += line == null ? 0 : line.text().length() + 1;
    if (line != null && length > Limit.SOURCE_SIZE.most()) {
      abandoned = true;
      lexer = exhausted();
      throw new Rejection(Limit.SOURCE_SIZE.refusal(Option.some(line.span(0, 0))));
    }
    return line;
  }
}
