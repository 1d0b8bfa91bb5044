package dev.alces.kernel.internal.search;

import dev.alces.kernel.Stop;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Stopped;
import java.util.ArrayDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The further threads of a run that has several jobs, each with a machine of its own.
 *
 * <p>Their work is only ever an advance. The run's thread collects its tasks oldest first, and does
 * itself whatever a task has left undone, so it alone meets limits and exceptions, and meets them
 * in order. The others take the newest task, and so are seldom waited for. A thread that has been
 * idle for a moment ends, so a run needs no closing.
 */
public final class Crew {
  private static final long IDLE_MILLIS = 200;
  private static final long POLL_MILLIS = 20;

  /** The stack that a thread needs beside the reducer's. */
  private static final long STACK_MARGIN = 1 << 20;

  private enum State {
    NEW,
    WAITING,
    RUNNING,
    OVER
  }

  /** Work without effects. What it has stored may be read once it has been collected. */
  public abstract static class Task {
    private State state = State.NEW;
    private volatile boolean dropped;
    private @Nullable Machine machine;
    private long steps;

    /** Does the work on another thread. Anything that it throws merely ends it. */
    protected abstract void perform(RuleBook book);

    /** Whether to give up. The thread that performs the task asks this now and then. */
    protected boolean isOverdue() {
      return false;
    }
  }

  private final Machine owner;
  private final int jobs;
  private final long stackBytes;
  private final Supplier<RuleBook> books;
  private final ArrayDeque<Task> waiting = new ArrayDeque<>();

  /** The books of threads that have ended, with the ground terms that they have reduced. */
  private final ArrayDeque<RuleBook> spare = new ArrayDeque<>();

  private int threads;
  private int idle;

  /** Each of the books must have a new machine for the owner's program, and no crew. */
  public Crew(Machine owner, int jobs, int stackBytes, Supplier<RuleBook> books) {
    this.owner = owner;
    this.jobs = jobs;
    this.stackBytes = stackBytes + STACK_MARGIN;
    this.books = books;
  }

  /** How many threads work at once, with the run's own. */
  public int jobs() {
    return jobs;
  }

  public synchronized void submit(Task task) {
    while (!waiting.isEmpty() && waiting.getFirst().state != State.WAITING) {
      waiting.removeFirst();
    }
    task.state = State.WAITING;
    waiting.addLast(task);
    if (idle > 0) {
      notifyAll();
    }
    if (idle < waiting.size() && threads < jobs - 1) {
      var thread = new Thread(null, this::work, "alces job", stackBytes);
      thread.setDaemon(true);
      thread.start();
      threads++;
    }
  }

  /**
   * Takes a task back if nobody has begun it, and otherwise waits for its end.
   *
   * @throws Stopped if the run reaches a limit meanwhile
   */
  public void collect(Task task) {
    for (Machine busy = await(task); busy != null; busy = await(task)) {
      try {
        owner.poll();
      } catch (Stopped limit) {
        drop(task);
        throw busy.stopped(limit.stop.reason(), limit.stop.cause());
      }
    }
    owner.credit(task.steps);
  }

  /** Makes a task end soon, or never begin. */
  public synchronized void drop(Task task) {
    task.dropped = true;
    if (task.state != State.RUNNING) {
      task.state = State.OVER;
    }
  }

  /** Waits a little. Gives the machine that is still at the task, if one is. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private synchronized @Nullable Machine await(Task task) {
    if (task.state != State.RUNNING) {
      task.state = State.OVER;
      return null;
    }
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return task.machine;
  }

  private void work() {
    RuleBook book = spareBook();
    try {
      book = book == null ? books.get() : book;
      for (Task task = take(book); task != null; task = take(book)) {
        perform(task, book);
      }
    } catch (InterruptedException | OutOfMemoryError ended) {
      retire();
    }
  }

  private void perform(Task task, RuleBook book) {
    Machine machine = book.machine;
    long before = machine.steps();
    try {
      machine.begin();
      machine.supervise(
          () -> {
            if (task.dropped || task.isOverdue()) {
              throw machine.stopped(Stop.Reason.CANCELLED, "the task was given up");
            }
          });
      task.perform(book);
    } catch (RuntimeException | Error metAgainByTheOwner) {
      machine.reset();
    } finally {
      machine.supervise(null);
      finish(task, machine.steps() - before);
    }
  }

  private synchronized @Nullable RuleBook spareBook() {
    return spare.pollLast();
  }

  /** The newest task; or null, and then the thread has retired. */
  private synchronized @Nullable Task take(RuleBook book) throws InterruptedException {
    long deadline = System.nanoTime() + IDLE_MILLIS * 1_000_000;
    while (!waiting.isEmpty() || System.nanoTime() - deadline < 0) {
      Task task = waiting.pollLast();
      if (task == null) {
        idle++;
        try {
          wait(IDLE_MILLIS);
        } finally {
          idle--;
        }
      } else if (task.state == State.WAITING) {
        task.state = State.RUNNING;
        task.machine = book.machine;
        return task;
      }
    }
    spare.add(book);
    retire();
    return null;
  }

  private synchronized void retire() {
    threads--;
  }

  private synchronized void finish(Task task, long steps) {
    task.steps = steps;
    task.machine = null;
    task.state = State.OVER;
    notifyAll();
  }
}
