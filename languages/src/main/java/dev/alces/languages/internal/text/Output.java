package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/**
 * A buffer in front of a stream, for one thread. It takes no lock. A failure of the stream is
 * thrown as an {@link UncheckedIOException}.
 */
public final class Output implements Consumer<String> {
  private static final int LONG_DIGITS = 19;
  private static final int SHORT_TEXT = 32;

  private final OutputStream sink;
  private final byte[] buffer;
  private final ByteBuffer words;
  private int size;
  private long flushed;

  public Output(OutputStream sink, int capacity) {
    this.sink = sink;
    this.buffer = new byte[Math.max(capacity, LONG_DIGITS)];
    this.words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes an ASCII character. */
  public void write(char ascii) {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) ascii;
  }

  /** Writes the first bytes of an array. */
  public void write(byte[] bytes, int count) {
    for (int from = 0; from < count; ) {
      if (size == buffer.length) {
        flush();
      }
      int length = Math.min(count - from, buffer.length - size);
      System.arraycopy(bytes, from, buffer, size, length);
      size += length;
      from += length;
    }
  }

  /**
   * Writes some bytes, at least one, so many times. Each copy doubles what the buffer has of them.
   */
  public void repeat(byte[] bytes, long times) {
    for (long left = times; left > 0; ) {
      int fitting = (int) Math.min(left, (buffer.length - size) / bytes.length);
      int start = size;
      write(bytes, bytes.length);
      for (int done = bytes.length, all = fitting * done; done < all; done = size - start) {
        int length = Math.min(done, all - done);
        System.arraycopy(buffer, start, buffer, size, length);
        size += length;
      }
      left -= Math.max(1, fitting);
    }
  }

  /** Writes up to eight bytes of a word, the lowest first, with a single store. */
  public void writePacked(long word, int count) {
    if (buffer.length - size < Long.BYTES) {
      flush();
    }
    int at = size;
    size = at + count;
    words.putLong(at, word);
  }

  /** Writes a text in UTF-8. A short one in ASCII goes straight into the buffer. */
  public void write(String text) {
    int length = text.length();
    if (length <= Math.min(SHORT_TEXT, buffer.length - size)) {
      int bits = 0;
      for (int i = 0; i < length; i++) {
        char c = text.charAt(i);
        bits |= c;
        buffer[size + i] = (byte) c;
      }
      if (bits < 0x80) {
        size += length;
        return;
      }
    }
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, bytes.length);
  }

  @Override
  public void accept(String text) {
    write(text);
  }

  public void writeDecimal(long number) {
    if (number < 0) {
      write('-');
    }
    // The digits are those of a negative number, since Long.MIN_VALUE has no opposite.
    long rest = number < 0 ? number : -number;
    int digits = 1;
    for (long higher = rest / 10; higher != 0; higher /= 10) {
      digits++;
    }
    if (digits > buffer.length - size) {
      flush();
    }
    size += digits;
    for (int i = 1; i <= digits; i++, rest /= 10) {
      buffer[size - i] = (byte) ('0' - rest % 10);
    }
  }

  /** How many bytes have been written, whether flushed or not. */
  public long written() {
    return flushed + size;
  }

  public void flush() {
    int length = size;
    if (length == 0) {
      return;
    }
    size = 0;
    flushed += length;
    try {
      sink.write(buffer, 0, length);
      sink.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
