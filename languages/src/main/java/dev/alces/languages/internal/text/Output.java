package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * A buffer in front of a stream, for one thread. It takes no lock, and a write allocates nothing. A
 * failure of the stream is thrown as an {@link UncheckedIOException}.
 */
public final class Output {
  /** Up to this length, a loop is faster than a call of {@link System#arraycopy}. */
  private static final int SHORT = 8;

  private static final int LONG_DIGITS = 19;

  private final OutputStream sink;
  private final byte[] buffer;
  private int size;
  private long flushed;

  public Output(OutputStream sink, int capacity) {
    this.sink = sink;
    this.buffer = new byte[Math.max(capacity, LONG_DIGITS)];
  }

  /** Writes an ASCII character. */
  public void write(char ascii) {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) ascii;
  }

  public void write(byte[] bytes) {
    int at = size;
    if (bytes.length > SHORT || bytes.length > buffer.length - at) {
      copy(bytes);
      return;
    }
    for (int i = 0; i < bytes.length; i++) {
      buffer[at + i] = bytes[i];
    }
    size = at + bytes.length;
  }

  public void write(String text) {
    write(text.getBytes(UTF_8));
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

  private void copy(byte[] bytes) {
    for (int from = 0; from < bytes.length; ) {
      if (size == buffer.length) {
        flush();
      }
      int length = Math.min(bytes.length - from, buffer.length - size);
      System.arraycopy(bytes, from, buffer, size, length);
      size += length;
      from += length;
    }
  }
}
