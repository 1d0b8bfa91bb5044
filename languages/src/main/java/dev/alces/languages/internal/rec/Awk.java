package dev.alces.languages.internal.rec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Sources;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a {@code META} block through the system's awk. */
final class Awk {
  private static final int LONGEST_COMPLAINT = 300;

  private Awk() {}

  /**
   * What the block prints. An interrupt of the thread ends awk.
   *
   * @throws Rejection if awk is absent, fails, or prints too much
   */
  static Source run(Span keyword, Span block) {
    String body = block.source().text().substring(block.start(), block.end());
    // The blank lines make awk's complaints cite the lines of the file.
    String program = "\n".repeat(block.line() - 1) + AwkProgram.of(body);
    try {
      Process awk = new ProcessBuilder("awk", "-f", "-").start();
      try {
        return converse(awk, program, keyword);
      } finally {
        awk.destroyForcibly();
      }
    } catch (IOException absent) {
      throw Rejection.of(
          keyword,
          "awk cannot be started to run this block",
          "install awk, and put it on the PATH");
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw Rejection.of(keyword, "awk was interrupted", "check that the block's loops end");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw Rejection.of(keyword, "awk's output cannot be read", "check that awk works");
    }
  }

  private static Source converse(Process awk, String program, Span keyword)
      throws InterruptedException, ExecutionException {
    FutureTask<byte[]> output =
        drain(() -> awk.getInputStream().readNBytes((int) Limit.SOURCE_SIZE.most() + 1));
    FutureTask<byte[]> errors = drain(() -> start(awk.getErrorStream()));
    boolean delivered = deliver(program, awk);
    Limit.SOURCE_SIZE.check(output.get().length, keyword);
    int status = awk.waitFor();
    if (status == 0 && delivered) {
      return Sources.decode(keyword + " (output of META)", output.get());
    }
    String complaint = Sources.decode("awk", errors.get()).text().strip().replace('\n', ' ');
    Diagnostic failure = Diagnostic.of(keyword, "awk failed on this block, with status " + status);
    if (!complaint.isEmpty()) {
      failure = failure.withNote(Option.none(), Advice.shortened(complaint, LONGEST_COMPLAINT));
    }
    throw new Rejection(failure.withFix("write the block as awk functions and statements"));
  }

  /** Whether awk took the whole program. It stops reading at a syntax error. */
  private static boolean deliver(String program, Process awk) {
    try (OutputStream input = awk.getOutputStream()) {
      input.write(program.getBytes(UTF_8));
      return true;
    } catch (IOException closed) {
      return false;
    }
  }

  /** The first bytes of a stream. The rest is read too, so that awk never waits to write it. */
  private static byte[] start(InputStream stream) throws IOException {
    byte[] start = stream.readNBytes(4 * LONGEST_COMPLAINT);
    stream.transferTo(OutputStream.nullOutputStream());
    return start;
  }

  private static FutureTask<byte[]> drain(Callable<byte[]> reading) {
    var task = new FutureTask<>(reading);
    var reader = new Thread(task, "awk reader");
    reader.setDaemon(true);
    reader.start();
    return task;
  }
}
