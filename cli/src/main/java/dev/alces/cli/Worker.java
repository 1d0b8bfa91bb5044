package dev.alces.cli;

import dev.alces.kernel.Stop;
import dev.alces.kernel.internal.machine.Stops;
import dev.alces.languages.internal.text.Advice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The thread on which a command runs. It turns whatever ends the command into an exit status. */
final class Worker extends Thread {
  /** The part of the stack in which the reducer recurses. */
  static final int REDUCER_STACK_BYTES = 1 << 20;

  static final long STACK_BYTES = 64 << 20;
  private static final long LOOK_MILLIS = 200;

  private final Console console;
  private final Supplier<Exit> command;
  private volatile Exit exit = Exit.INTERNAL_ERROR;

  private Worker(Console console, Supplier<Exit> command) {
    super(null, null, "alces", STACK_BYTES);
    this.console = console;
    this.command = command;
    setDaemon(true);
  }

  static Exit run(Console console, Supplier<Exit> command) {
    var worker = new Worker(console, command);
    worker.start();
    return worker.await();
  }

  @Override
  public void run() {
    try {
      exit = attempt();
    } catch (UncheckedIOException failure) {
      if (isClosedPipe(failure.getCause())) {
        exit = Exit.DONE;
      } else {
        console.lastMessage(
            console.describe("error", "cannot write the output: " + reason(failure.getCause())));
        exit = Exit.BAD_INPUT;
      }
    } catch (RuntimeException | Error fault) {
      console.lastMessage(console.describe("internal error", describe(fault)));
      exit = Exit.INTERNAL_ERROR;
    }
  }

  private Exit attempt() {
    try {
      return command.get();
    } catch (Misuse misuse) {
      console.report("error", misuse.diagnostics());
      return Exit.BAD_INPUT;
    } catch (OutOfMemoryError full) {
      console.report(Stops.memory());
      return Exit.LIMIT;
    } finally {
      console.progress().end();
      console.out().flush();
    }
  }

  private Exit await() {
    try {
      Duration limit = watch();
      if (limit == null) {
        return exit;
      }
      return abandon(Stops.time(limit));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return abandon(Stops.cancelled());
    }
  }

  /** Waits for the command to end, and gives null; or gives the time limit, if that comes first. */
  private @Nullable Duration watch() throws InterruptedException {
    join(LOOK_MILLIS);
    if (isAlive() && console.hasOwnStreams()) {
      // Only now, so that a short run does not pay for it.
      Interruption.prepare(this, console);
    }
    for (; isAlive(); join(LOOK_MILLIS)) {
      Duration limit = console.deadline().passed();
      if (limit != null) {
        return limit;
      }
      console.progress().look();
    }
    return null;
  }

  private Exit abandon(Stop stop) {
    console.lastMessage(console.describe(stop));
    interrupt();
    try {
      // Long enough to end a process that the command has started.
      join(200);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return Exit.LIMIT;
  }

  /** Java tells this only in words, in the user's language. So break a pipe, and compare. */
  private static boolean isClosedPipe(@Nullable IOException failure) {
    String reason = reason(failure);
    if (reason.toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return reason.equals(broken.getMessage());
    }
  }

  private static String reason(@Nullable IOException failure) {
    return failure == null ? "" : String.valueOf(failure.getMessage());
  }

  static String describe(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String place =
        trace.length == 0
            ? ""
            : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
    return Advice.shortened(fault.toString().replace('\n', ' '), 300) + place;
  }
}
