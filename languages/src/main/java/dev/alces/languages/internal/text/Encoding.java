package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * How the characters of a file or stream are stored, as its first bytes tell.
 *
 * @param width the bytes in a code unit. If that is one, each line is UTF-8 if it is valid as such,
 *     and otherwise Windows-1252, which includes Latin-1.
 * @param mark the bytes in the byte order mark, if there is one
 */
record Encoding(int width, boolean bigEndian, int mark) {
  private static final int SAMPLE = 256;

  /** Whether more bytes are needed to tell the encoding. A whole line is always enough. */
  static boolean isOpen(byte[] start, int length) {
    return length == 0 || (length < 4 && start[length - 1] != '\n');
  }

  static Encoding of(byte[] start, int length) {
    long first = 0;
    for (int i = 0; i < 4; i++) {
      first = first << 8 | (i < length ? start[i] & 0xFF : '?');
    }
    if (first == 0xFFFE0000L || first == 0xFEFF) {
      return new Encoding(4, first == 0xFEFF, 4);
    }
    if (first >> 16 == 0xFFFE || first >> 16 == 0xFEFF) {
      return new Encoding(2, first >> 16 == 0xFEFF, 2);
    }
    if (first >> 8 == 0xEFBBBF) {
      return new Encoding(1, false, 3);
    }
    return unmarked(start, Math.min(length, SAMPLE));
  }

  /** Only UTF-16 has zero bytes, in the upper halves of its Latin letters and signs. */
  private static Encoding unmarked(byte[] start, int length) {
    int lean = 0;
    for (int i = 0; i + 1 < length; i += 2) {
      lean += (start[i] == 0 ? 1 : 0) - (start[i + 1] == 0 ? 1 : 0);
      if ((i == 0 && lean != 0) || Math.abs(lean) == 3) {
        return new Encoding(2, lean > 0, 0);
      }
    }
    return new Encoding(1, false, 0);
  }

  /** The code unit that starts at an offset. */
  int unit(byte[] bytes, int at) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = unit << 8 | (bytes[bigEndian ? at + i : at + width - 1 - i] & 0xFF);
    }
    return unit;
  }

  /** The characters of some whole lines. */
  String decode(byte[] bytes, int from, int to) {
    if (width > 1) {
      Charset charset =
          width == 2
              ? (bigEndian ? UTF_16BE : UTF_16LE)
              : Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE");
      return new String(bytes, from, to - from, charset);
    }
    String text = new String(bytes, from, to - from, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : lineByLine(bytes, from, to);
  }

  private static String lineByLine(byte[] bytes, int from, int to) {
    Charset legacy = Charset.forName("windows-1252");
    var text = new StringBuilder(to - from);
    int start = from;
    for (int end = from + 1; end <= to; end++) {
      if (end == to || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
        String line = new String(bytes, start, end - start, UTF_8);
        byte[] again = line.getBytes(UTF_8);
        boolean valid = Arrays.equals(again, 0, again.length, bytes, start, end);
        text.append(valid ? line : new String(bytes, start, end - start, legacy));
        start = end;
      }
    }
    return text.toString();
  }
}
