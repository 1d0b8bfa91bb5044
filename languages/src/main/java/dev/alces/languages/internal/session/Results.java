package dev.alces.languages.internal.session;

import dev.alces.languages.internal.text.Output;

/** Where results go, one to a line. */
public final class Results {
  /** Quick answers share a system call, but none that follows a wait is held back. */
  private static final long FLUSH_NANOS = 10_000_000;

  private final Output out;
  private long lineStart;
  private long lastFlush = System.nanoTime() - FLUSH_NANOS;

  public Results(Output out) {
    this.out = out;
    this.lineStart = out.written();
  }

  public Output out() {
    return out;
  }

  /** Ends the result that has been written, whole or not, if any of it has. */
  public void endLine() {
    if (out.written() == lineStart) {
      return;
    }
    out.write('\n');
    lineStart = out.written();
    long now = System.nanoTime();
    if (now - lastFlush >= FLUSH_NANOS) {
      lastFlush = now;
      out.flush();
    }
  }
}
