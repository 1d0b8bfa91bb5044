package dev.alces.languages.internal.text;

import dev.alces.kernel.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream in any {@link Encoding}, each {@linkplain Sources clean} and given as soon
 * as it has arrived.
 */
public final class Lines {
  private static final int CHUNK = 1 << 13;

  private final String name;
  private final InputStream in;
  private final Output answers;
  private @Nullable Encoding encoding;

  /** From {@code start} to {@code limit}, the bytes that have arrived and are not yet given. */
  private byte[] buffer = new byte[CHUNK];

  private int start;
  private int limit;
  private int number;
  private boolean ended;
  private boolean afterReturn;

  /** The answers are flushed before each wait, since the writer may be waiting for them. */
  public Lines(String name, InputStream in, Output answers) {
    this.name = name;
    this.in = in;
    this.answers = answers;
  }

  /**
   * The next line without its end, or null after the last.
   *
   * @throws Rejection if the line is nested too deeply. Also if it is too long or the stream cannot
   *     be read, and then there is no further line.
   */
  public @Nullable Source next() {
    Encoding code = encoding();
    int width = code.width();
    int length = 0;
    while (true) {
      if (start + length + width > limit) {
        if (!fill()) {
          return start == limit ? null : take(code, limit - start, 0);
        }
        continue;
      }
      int unit = code.unit(buffer, start + length);
      boolean secondHalf = afterReturn && unit == '\n';
      afterReturn = unit == '\r';
      if (secondHalf) {
        start += width;
      } else if (unit == '\n' || unit == '\r') {
        return take(code, length, width);
      } else {
        length += width;
      }
    }
  }

  private Encoding encoding() {
    if (encoding == null) {
      boolean more = true;
      while (more && Encoding.isOpen(buffer, limit)) {
        more = fill();
      }
      encoding = Encoding.of(buffer, limit);
      start = encoding.mark();
    }
    return encoding;
  }

  private Source take(Encoding code, int length, int lineEnd) {
    int from = start;
    start += length + lineEnd;
    return Sources.decode(name, ++number, code, buffer, from, from + length);
  }

  /** Waits for more bytes, and tells whether any came. */
  private boolean fill() {
    if (ended) {
      return false;
    }
    if (limit == buffer.length) {
      makeRoom();
    }
    answers.flush();
    try {
      int count = in.read(buffer, limit, Math.min(buffer.length - limit, 8 * CHUNK));
      ended = count < 0;
      limit += Math.max(count, 0);
      return !ended;
    } catch (IOException failure) {
      abandon();
      throw Rejection.of(
          Option.none(),
          "cannot read " + name + ": " + failure.getMessage(),
          "give the queries with -e");
    }
  }

  private void makeRoom() {
    int pending = limit - start;
    long most = Limit.SOURCE_SIZE.most();
    if (pending > most) {
      abandon();
      throw new Rejection(
          Limit.SOURCE_SIZE.refusal("line " + (number + 1) + " of " + name, Option.none()));
    }
    int capacity = (int) Math.min(Math.max(CHUNK, 2L * pending), most + Integer.BYTES);
    buffer = Arrays.copyOfRange(buffer, start, start + capacity);
    start = 0;
    limit = pending;
  }

  private void abandon() {
    ended = true;
    buffer = new byte[0];
    start = 0;
    limit = 0;
  }
}
