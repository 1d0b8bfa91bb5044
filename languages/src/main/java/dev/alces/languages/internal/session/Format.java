package dev.alces.languages.internal.session;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.text.Scanner;

/** For whom results and reports are written: for a person, or for a program. */
public enum Format {
  TEXT,
  JSON;

  /**
   * Whether a query is a JSON term. It is if it starts with a brace, a string and a colon, which no
   * notation's terms do: the Wolfram notation has only {@code :>} and {@code :=} there.
   */
  public boolean claims(Source query) {
    if (!mayClaim(query)) {
      return false;
    }
    String text = query.text();
    int open = skipSpace(text, text.indexOf('{') + 1);
    int close = text.startsWith("\"", open) ? open + 1 : text.length();
    while (close < text.length() && text.charAt(close) != '"') {
      close += text.charAt(close) == '\\' ? 2 : 1;
    }
    int colon = skipSpace(text, close + 1);
    return text.startsWith(":", colon)
        && !text.startsWith(":>", colon)
        && !text.startsWith(":=", colon);
  }

  /** Whether a query that its notation refuses was meant as JSON. */
  boolean mayClaim(Source query) {
    return this == JSON && query.text().startsWith("{", skipSpace(query.text(), 0));
  }

  private static int skipSpace(String text, int from) {
    int end = from;
    while (end < text.length() && Scanner.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
