package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns bytes, as editors and shells save them, into text whose lines end in a line feed. */
public final class Decoding {
  private Decoding() {}

  /** Reads UTF-16 if the bytes start like it, else UTF-8 if they are valid, else Windows-1252. */
  public static String text(byte[] bytes) {
    String text = characters(bytes);
    int from = text.startsWith("\uFEFF") ? 1 : 0;
    int to = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    text = text.substring(from, to);
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The UTF-16 that the bytes start with: a byte order mark, or a zero beside another byte. */
  static @Nullable Charset wide(byte[] bytes, int length) {
    if (length < 2) {
      return null;
    }
    int pair = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (pair == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return pair == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0) ? StandardCharsets.UTF_16BE : null;
  }

  private static String characters(byte[] bytes) {
    Charset wide = wide(bytes, bytes.length);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    int mark = text.startsWith("\uFEFF") ? 3 : 0;
    return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
  }
}
