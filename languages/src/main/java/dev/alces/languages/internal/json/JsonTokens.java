package dev.alces.languages.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Characters;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The tokens of a JSON text. Every fault in it is a located {@link Rejection}. */
final class JsonTokens {
  private final Source source;
  private final JsonParser parser;

  JsonTokens(Source source) {
    this.source = source;
    try {
      this.parser = JsonLine.FACTORY.createParser(withPlainSpaces(source.text()));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The text, in which each no-break or invisible space between tokens is an ordinary one. */
  private static char[] withPlainSpaces(String text) {
    char[] chars = text.toCharArray();
    boolean quoted = false;
    boolean escaped = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      quoted ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
      if (c >= 0x80 && !quoted && Scanner.isSpace(c)) {
        chars[i] = ' ';
      }
    }
    return chars;
  }

  /** Moves to the next token. Null at the end of the text. */
  @Nullable JsonToken next() {
    try {
      return parser.nextToken();
    } catch (IOException failure) {
      throw malformed(failure);
    }
  }

  /** The present token: a name, the value of a string, or a number as it is written. */
  String text() {
    try {
      return parser.getText();
    } catch (IOException failure) {
      throw malformed(failure);
    }
  }

  /** The offset of the present token. */
  int start() {
    return parser.hasCurrentToken()
        ? offset(parser.currentTokenLocation())
        : source.text().length();
  }

  Span at(int offset) {
    return source.span(offset, offset);
  }

  Rejection error(String cause, String fix) {
    return Rejection.of(at(start()), cause, fix);
  }

  private int offset(JsonLocation location) {
    return (int) Math.max(0, Math.min(location.getCharOffset(), source.text().length()));
  }

  private Rejection malformed(IOException failure) {
    if (!(failure instanceof JsonProcessingException fault)) {
      throw new UncheckedIOException(failure);
    }
    String cause = fault.getOriginalMessage();
    if (fault instanceof JsonEOFException || cause.startsWith("Unexpected end-of-input")) {
      return Rejection.of(
          at(source.text().length()),
          "malformed JSON: the text ends too soon",
          "close each string, '[' and '{'; on standard input, keep a term on one line");
    }
    // What follows these is advice on the library's own settings.
    for (String aside : new String[] {" (for ", ": enable `", " (not recognized", " (consider"}) {
      int end = cause.indexOf(aside);
      cause = end < 0 ? cause : cause.substring(0, end);
    }
    JsonLocation location = fault.getLocation();
    int offset = offset(location == null ? parser.currentLocation() : location);
    // The library points at an odd character, or just past it.
    for (int i = Math.max(0, offset - 1); i <= offset && i < source.text().length(); i++) {
      char c = source.text().charAt(i);
      if (!Characters.plain(c).isEmpty() && cause.contains("'" + c + "'")) {
        cause = "it cannot have " + Characters.describe(c) + " here";
        offset = i;
      }
    }
    return Rejection.of(
        at(offset),
        "malformed JSON: " + Advice.shortened(cause, 200),
        "write a term as {\"apply\": \"f\", \"args\": [{\"symbol\": \"a\"}]}");
  }
}
