package dev.alces.cli;

import dev.alces.kernel.internal.machine.Stops;

/**
 * What Ctrl-C, or a request to terminate, does before the JVM exits: it lets the command stop as at
 * a limit, with its results so far and the rules that were firing.
 */
final class Interruption extends Thread {
  /** A command that waits for input or for a reader does not notice, and is left behind. */
  private static final long PATIENCE_MILLIS = 1500;

  private final Thread worker;
  private final Console console;

  private Interruption(Thread worker, Console console) {
    super("alces interruption");
    this.worker = worker;
    this.console = console;
  }

  static void prepare(Thread worker, Console console) {
    try {
      Runtime.getRuntime().addShutdownHook(new Interruption(worker, console));
    } catch (IllegalStateException alreadyExiting) {
      worker.interrupt();
    }
  }

  @Override
  public void run() {
    boolean waited = console.progress().isWaiting();
    worker.interrupt();
    try {
      worker.join(waited ? 1 : PATIENCE_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    if (worker.isAlive() && !waited) {
      console.lastMessage(console.describe(Stops.cancelled()));
    }
  }
}
