package dev.alces.languages.internal.elan.link;

import dev.alces.languages.internal.elan.text.Strings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** An open file or a standard stream, as the value of a literal. A failure is kept, not thrown. */
final class Channel implements Comparable<Channel> {
  private final String name;

  /** Tells apart two openings of one file. */
  private final long number;

  private @Nullable InputStream in;
  private @Nullable OutputStream out;
  private boolean failed;

  Channel(String name, long number, @Nullable InputStream in, @Nullable OutputStream out) {
    this.name = name;
    this.number = number;
    this.in = in;
    this.out = out;
    this.failed = in == null && out == null;
  }

  /** Opens a file in one of C's modes: {@code r}, {@code w} or {@code a}. */
  static Channel open(String name, String mode, long number) {
    try {
      Path file = Path.of(name);
      if (mode.startsWith("r")) {
        return new Channel(name, number, new BufferedInputStream(Files.newInputStream(file)), null);
      }
      if (mode.startsWith("w")) {
        return new Channel(name, number, null, Files.newOutputStream(file));
      }
      OutputStream appending =
          mode.startsWith("a")
              ? Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
              : null;
      return new Channel(name, number, null, appending);
    } catch (IOException | InvalidPathException unopened) {
      return new Channel(name, number, null, null);
    }
  }

  synchronized boolean hasFailed() {
    return failed;
  }

  /** The next byte; -1 at the end, or after a failure. */
  synchronized int read() {
    try {
      failed |= in == null;
      return in == null ? -1 : in.read();
    } catch (IOException unread) {
      failed = true;
      return -1;
    }
  }

  /** Writes through, so that nothing is lost if the program never closes the file. */
  synchronized void write(byte[] bytes) {
    try {
      failed |= out == null;
      if (out != null) {
        out.write(bytes);
        out.flush();
      }
    } catch (IOException unwritten) {
      failed = true;
    }
  }

  synchronized void close() {
    try {
      if (in != null) {
        in.close();
      }
      if (out != null) {
        out.close();
      }
    } catch (IOException unclosed) {
      failed = true;
    }
    in = null;
    out = null;
  }

  @Override
  public int compareTo(Channel other) {
    return Long.compare(number, other.number);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Channel that && number == that.number;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(number);
  }

  @Override
  public String toString() {
    return Strings.quoted(name);
  }
}
