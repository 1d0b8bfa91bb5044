package dev.alces.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * The answers that jobs have begun and the command has not yet shown, oldest first. It is bounded
 * in queries and in bytes: a job that is too far ahead waits.
 */
final class Backlog {
  private static final int MOST_ANSWERS = 1 << 12;
  private static final long MOST_BYTES = 16 << 20;

  /** What a chunk costs beside its bytes. */
  private static final int OVERHEAD = 32;

  /** The oldest answer has so many chunks of room, however much the others have taken. */
  private static final int RESERVED_CHUNKS = 4;

  private final ArrayDeque<Answer> answers = new ArrayDeque<>();
  private long bytes;
  private boolean complete;
  private boolean recalled;
  private boolean closed;
  private @Nullable Error failure;

  /**
   * Adds a query when there is room. Tells whether the calling thread is to answer it.
   *
   * @throws InterruptedException if no more are wanted
   */
  synchronized boolean add(Answer answer) throws InterruptedException {
    while (answers.size() >= MOST_ANSWERS && !closed) {
      wait();
    }
    if (closed) {
      throw new InterruptedException();
    }
    answer.job = answer.query == null || recalled ? null : Thread.currentThread();
    answers.add(answer);
    if (answers.size() == 1) {
      notifyAll();
    }
    return answer.job != null;
  }

  /** Notes that no query follows. */
  synchronized void complete() {
    complete = true;
    notifyAll();
  }

  /** Notes that a thread has lost a query, so that waiting for an answer throws the error. */
  synchronized void fail(Error error) {
    failure = error;
    notifyAll();
  }

  /**
   * Keeps a piece of an answer when there is room.
   *
   * @throws IOException if the answer is no longer wanted
   */
  synchronized void write(Answer answer, byte[] chunk) throws IOException {
    try {
      while (!recalled && bytes > MOST_BYTES && !hasReservedRoom(answer)) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    if (recalled) {
      throw new InterruptedIOException();
    }
    answer.chunks.add(chunk);
    bytes += chunk.length + OVERHEAD;
    if (isOldest(answer)) {
      notifyAll();
    }
  }

  /** Ends the calling thread's work on an answer, and any interruption of that work. */
  synchronized void finish(Answer answer) {
    answer.job = null;
    Thread.interrupted();
    if (isOldest(answer) || recalled) {
      notifyAll();
    }
  }

  synchronized boolean isEmpty() {
    return answers.isEmpty();
  }

  /** Waits for the oldest answer to be begun; null if none is left. */
  synchronized @Nullable Answer oldest() throws InterruptedException {
    while (answers.isEmpty() && !complete) {
      waitForJobs(0);
    }
    return answers.peek();
  }

  /** Waits at most so long for a chunk or for the answer's end. Tells whether one has come. */
  synchronized boolean await(Answer oldest, long millis) throws InterruptedException {
    if (oldest.chunks.isEmpty() && oldest.job != null) {
      waitForJobs(millis);
    }
    return !oldest.chunks.isEmpty() || oldest.job == null;
  }

  /** After {@link #await} has succeeded: the next chunk, or null at the answer's end. */
  synchronized byte @Nullable [] take(Answer oldest) {
    byte[] chunk = oldest.chunks.poll();
    if (chunk != null) {
      if (bytes > MOST_BYTES) {
        notifyAll();
      }
      bytes -= chunk.length + OVERHEAD;
      oldest.shown += chunk.length;
    }
    return chunk;
  }

  synchronized void removeOldest() {
    answers.remove();
    if (bytes > MOST_BYTES || answers.size() == MOST_ANSWERS / 2) {
      notifyAll();
    }
  }

  /** Makes the job that is at this answer, if one is, stop as at a limit. */
  synchronized void interrupt(Answer answer) {
    if (answer.job != null) {
      answer.job.interrupt();
    }
  }

  /** Takes all work from the jobs, and waits until they have let go. They go on reading. */
  synchronized void recall() throws InterruptedException {
    abandon();
    for (Answer answer : answers.toArray(new Answer[0])) {
      while (answer.job != null) {
        waitForJobs(0);
      }
    }
  }

  /** Makes every job end soon, or when it has read its next query. */
  synchronized void close() {
    closed = true;
    abandon();
  }

  @SuppressWarnings("WaitNotInLoop") // The callers loop.
  private synchronized void waitForJobs(long millis) throws InterruptedException {
    if (failure != null) {
      throw failure;
    }
    wait(millis);
  }

  private void abandon() {
    recalled = true;
    for (Answer answer : answers) {
      answer.chunks.clear();
      interrupt(answer);
    }
    notifyAll();
  }

  private boolean hasReservedRoom(Answer answer) {
    return isOldest(answer) && answer.chunks.size() < RESERVED_CHUNKS;
  }

  private boolean isOldest(Answer answer) {
    return answer.equals(answers.peek());
  }
}
