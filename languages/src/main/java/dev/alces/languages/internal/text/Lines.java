package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Source;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a stream, each given as soon as it has arrived. */
public final class Lines {
  private final String name;
  private final Output answers;
  private InputStream in;
  private final byte[] buffer = new byte[1 << 13];
  private int position;
  private int limit;
  private int number;
  private boolean started;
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
   * @throws Rejection if the stream cannot be read
   */
  public @Nullable Source next() {
    var line = new ByteArrayOutputStream();
    while (position < limit || fill()) {
      byte next = buffer[position++];
      boolean secondHalf = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next != '\n' && next != '\r') {
        line.write(next);
      } else if (!secondHalf) {
        return source(line);
      }
    }
    return line.size() == 0 ? null : source(line);
  }

  private Source source(ByteArrayOutputStream line) {
    return Source.of(name, Decoding.text(line.toByteArray()), ++number);
  }

  private boolean fill() {
    if (ended) {
      return false;
    }
    answers.flush();
    try {
      position = 0;
      limit = in.read(buffer);
      if (!started && Decoding.wide(buffer, limit) != null) {
        transcode();
      }
    } catch (IOException failure) {
      ended = true;
      throw Rejection.of(
          Option.none(),
          "cannot read " + name + ": " + failure.getMessage(),
          "give the queries with -e");
    }
    started = true;
    ended = limit < 0;
    return !ended;
  }

  /** UTF-16 comes from a saved file and not from a person, so all of it is there to be read. */
  private void transcode() throws IOException {
    var all = new ByteArrayOutputStream();
    all.write(buffer, 0, limit);
    in.transferTo(all);
    in = new ByteArrayInputStream(Decoding.text(all.toByteArray()).getBytes(UTF_8));
    limit = in.read(buffer);
  }
}
