package dev.alces.languages.internal.text;

import dev.alces.kernel.Source;
import io.vavr.control.Option;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/**
 * The door through which all text comes to a parser. What has passed it is <em>clean</em>: it has
 * no byte order mark, its lines end in a line feed, its accents are composed (NFC), and it is
 * within the limits on size and nesting. So the same program has the same names, lines and columns
 * however it was saved.
 */
public final class Sources {
  /** No character below this one changes in NFC. */
  private static final char FIRST_ACCENT = '\u0300';

  private Sources() {}

  /**
   * The source, clean. It is the same object if it was clean already.
   *
   * @throws Rejection if it is beyond a limit
   */
  public static Source admit(Source source) {
    String text = source.text();
    if (text.length() > Limit.SOURCE_SIZE.most()) {
      throw new Rejection(Limit.SOURCE_SIZE.refusal(source.name(), Option.none()));
    }
    String clean = composed(trimmed(text));
    return shallow(
        clean.equals(text) ? source : Source.of(source.name(), clean, source.span(0, 0).line()));
  }

  /**
   * The clean source that a whole file holds, in any {@link Encoding}.
   *
   * @throws Rejection if it is nested too deeply
   */
  public static Source decode(String name, byte[] bytes) {
    Encoding encoding = Encoding.of(bytes, bytes.length);
    return decode(name, 1, encoding, bytes, encoding.mark(), bytes.length);
  }

  static Source decode(String name, int line, Encoding encoding, byte[] bytes, int from, int to) {
    String text = encoding.decode(bytes, from, to);
    boolean singleBytes = text.length() == to - from;
    return shallow(Source.of(name, trimmed(singleBytes ? text : composed(text)), line));
  }

  /** Whether UTF-8 text has its accents composed. */
  public static boolean isComposed(byte[] utf8) {
    for (byte each : utf8) {
      if (each < 0) {
        String text = new String(utf8, StandardCharsets.UTF_8);
        return composed(text).equals(text);
      }
    }
    return true;
  }

  private static String trimmed(String text) {
    int from = text.startsWith("\uFEFF") ? 1 : 0;
    int to = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    String inner = text.substring(from, to);
    return inner.indexOf('\r') < 0 ? inner : inner.replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * The text in NFC. The normaliser is quadratic in a run of accents, so it is given no more of
   * them at once than Unicode's stream-safe format allows.
   */
  public static String composed(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) < FIRST_ACCENT) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    var composed = new StringBuilder(text.length());
    int start = 0;
    int accents = 0;
    for (int i = first; i < text.length(); ) {
      int c = text.codePointAt(i);
      int type = Character.getType(c);
      boolean accent =
          type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
      accents = accent ? accents + 1 : 0;
      if (accents > 30) {
        composed.append(Normalizer.normalize(text.substring(start, i), Normalizer.Form.NFC));
        start = i;
        accents = 1;
      }
      i += Character.charCount(c);
    }
    return composed
        .append(Normalizer.normalize(text.substring(start), Normalizer.Form.NFC))
        .toString();
  }

  /** Counting brackets takes no memory, which a parser would run out of before it got so deep. */
  private static Source shallow(Source source) {
    String text = source.text();
    long most = Limit.NESTING.most();
    if (text.length() > most) {
      int depth = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if ((c == '(' || c == '[' || c == '{') && ++depth > most) {
          throw new Rejection(Limit.NESTING.refusal(Option.some(source.span(i, i + 1))));
        } else if ((c == ')' || c == ']' || c == '}') && depth > 0) {
          depth--;
        }
      }
    }
    return source;
  }
}
