package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error where they meet, as on a terminal. It keeps a status line out
 * of the way of both, and a trace out of the middle of a result. Any thread may use it.
 */
final class Screen {
  private static final String ERASE_LINE = "\r\u001b[K";

  /** A line that grows beyond this is passed on unfinished, so that an infinite result streams. */
  private static final int MOST_HELD = 1 << 12;

  final OutputStream out;
  final OutputStream err;

  private final OutputStream rawOut;
  private final OutputStream rawErr;
  private @Nullable ByteArrayOutputStream held;
  private boolean showsStatus;
  private volatile boolean inLine;

  /** Read without the lock, which a write to a full pipe may hold for ever. */
  private volatile boolean writing;

  Screen(OutputStream out, OutputStream err) {
    this.rawOut = out;
    this.rawErr = err;
    this.out = new Side(true);
    this.err = new Side(false);
  }

  /** Starts or stops holding back the unfinished line of standard output. */
  void holdLines(boolean hold) throws IOException {
    ByteArrayOutputStream rest = held;
    held = hold ? new ByteArrayOutputStream() : null;
    if (rest != null) {
      pass(rest.toByteArray(), 0, rest.size());
    }
  }

  /**
   * Shows a line until the next output.
   *
   * @param apart whether standard output goes elsewhere, so that it cannot be overwritten
   */
  synchronized void showStatus(String line, boolean apart) throws IOException {
    if (apart || !(inLine || writing)) {
      rawErr.write((ERASE_LINE + line).getBytes(UTF_8));
      rawErr.flush();
      showsStatus = true;
    }
  }

  synchronized void clearStatus() throws IOException {
    if (showsStatus) {
      showsStatus = false;
      rawErr.write(ERASE_LINE.getBytes(UTF_8));
      rawErr.flush();
    }
  }

  private void writeOut(byte[] bytes, int from, int count) throws IOException {
    ByteArrayOutputStream line = held;
    if (line == null) {
      pass(bytes, from, count);
      return;
    }
    int end = from + count;
    int whole = end;
    while (whole > from && bytes[whole - 1] != '\n') {
      whole--;
    }
    if (whole == from && line.size() + count > MOST_HELD) {
      whole = end;
    }
    if (whole > from) {
      line.write(bytes, from, whole - from);
      byte[] ready = line.toByteArray();
      line.reset();
      pass(ready, 0, ready.length);
    }
    line.write(bytes, whole, end - whole);
  }

  private void pass(byte[] bytes, int from, int count) throws IOException {
    if (count == 0) {
      return;
    }
    writing = true;
    try {
      clearStatus();
      inLine = bytes[from + count - 1] != '\n';
      rawOut.write(bytes, from, count);
      rawOut.flush();
    } finally {
      writing = false;
    }
  }

  private synchronized void writeErr(byte[] bytes, int from, int count) throws IOException {
    clearStatus();
    rawErr.write(bytes, from, count);
    rawErr.flush();
  }

  private final class Side extends OutputStream {
    private final boolean isOut;

    Side(boolean isOut) {
      this.isOut = isOut;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      if (isOut) {
        writeOut(bytes, from, count);
      } else {
        writeErr(bytes, from, count);
      }
    }
  }
}
