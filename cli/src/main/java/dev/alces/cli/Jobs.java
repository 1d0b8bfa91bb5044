package dev.alces.cli;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Stops;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.TermQueries;
import dev.alces.languages.internal.session.TermSession;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Queries that several threads answer, and that seem to the command's thread to be answered in
 * turn. Each thread reads a query, when no other is reading, and answers it in a free session.
 *
 * <p>A query that runs out of memory may only have had too much company. It is answered again
 * alone, and so are all after it.
 */
final class Jobs implements Queries, AutoCloseable {
  /** How long a result may wait for the next, to share its system call. */
  private static final long FLUSH_MILLIS = 10;

  private static final int SMALL_BUFFER_BYTES = 1 << 12;

  private final Backlog backlog = new Backlog();
  private final ArrayList<Job> jobs = new ArrayList<>();
  private final Progress progress;

  /** Which jobs are in use. It is its own lock. */
  private final BitSet busy = new BitSet();

  /** Takes the warnings of reading, and is the lock of the next three fields. */
  private final Results reading;

  private final Iterator<Queries> sources;
  private @Nullable TermQueries source;
  private int threads = 1;

  private boolean alone;
  private long lastFlush = System.nanoTime();

  /**
   * Starts to read and to answer.
   *
   * @param sessions of one script; the first is preferred
   * @param sources the queries of the first session, in order
   */
  Jobs(List<TermSession> sessions, Iterator<Queries> sources, Results model, Progress progress) {
    this.sources = sources;
    this.progress = progress;
    this.reading = model.into(new Output(OutputStream.nullOutputStream(), 0));
    sessions.forEach(session -> jobs.add(new Job(session, backlog, model)));
    startThread();
  }

  @Override
  public @Nullable Outcome answerNext(Results results) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Answer answer = next(results.out());
      if (answer == null) {
        return null;
      }
      answer.doubts.forEach(results::warn);
      Outcome outcome = finish(answer, results);
      backlog.removeOldest();
      return outcome;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return new Outcome.Stopped(Stops.cancelled());
    }
  }

  @Override
  public void close() {
    backlog.close();
  }

  /** Whoever writes the queries may be waiting for the results so far. */
  private @Nullable Answer next(Output out) throws InterruptedException {
    if (!backlog.isEmpty()) {
      return backlog.oldest();
    }
    out.flush();
    progress.pause(true);
    try {
      return backlog.oldest();
    } catch (InterruptedException betweenQueries) {
      Thread.currentThread().interrupt();
      return null;
    } finally {
      progress.resume(true);
    }
  }

  private Outcome finish(Answer answer, Results results) throws InterruptedException {
    if (!alone) {
      relay(answer, results.out());
      if (answer.ranOutOfMemory()) {
        backlog.recall();
        alone = true;
      }
    }
    if (alone && answer.query != null) {
      return answerAlone(answer.query, answer.shown, results);
    }
    if (answer.fault instanceof Error error) {
      throw error;
    }
    if (answer.fault instanceof RuntimeException exception) {
      throw exception;
    }
    answer.warnings.forEach(results::warn);
    return requireNonNull(answer.outcome);
  }

  /** Passes on the output as it comes, and an interruption the other way. */
  private void relay(Answer answer, Output out) {
    boolean interrupted = false;
    while (true) {
      try {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        if (backlog.await(answer, FLUSH_MILLIS)) {
          byte[] chunk = backlog.take(answer);
          if (chunk == null) {
            break;
          }
          out.write(chunk, chunk.length);
        }
      } catch (InterruptedException passedOn) {
        interrupted = true;
        backlog.interrupt(answer);
      }
      flushIfDue(out);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void flushIfDue(Output out) {
    long now = System.nanoTime();
    if (now - lastFlush >= FLUSH_MILLIS * 1_000_000) {
      lastFlush = now;
      out.flush();
    }
  }

  /** Answers on this thread, without the bytes that an earlier attempt has shown. */
  private Outcome answerAlone(Term query, long shown, Results results) {
    var rest = new Output(new Remainder(results.out(), shown), SMALL_BUFFER_BYTES);
    Results again = results.into(rest);
    Outcome outcome = jobs.get(0).session.answer(query, again);
    rest.flush();
    again.takeWarnings().forEach(results::warn);
    return outcome;
  }

  private void startThread() {
    var thread = new Thread(null, this::work, "alces job", Worker.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private void work() {
    try {
      while (true) {
        Answer answer;
        int job;
        synchronized (reading) {
          answer = read();
          if (answer == null) {
            backlog.complete();
            return;
          }
          if (!backlog.add(answer)) {
            continue;
          }
          job = freeJob();
          if (threads < jobs.size()) {
            threads++;
            startThread();
          }
        }
        jobs.get(job).answer(requireNonNull(answer.query), answer);
        synchronized (busy) {
          busy.clear(job);
        }
        backlog.finish(answer);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError full) {
      backlog.fail(full);
    }
  }

  private int freeJob() {
    synchronized (busy) {
      int job = busy.nextClearBit(0);
      busy.set(job);
      return job;
    }
  }

  /** The next query, or what is wrong with it; null after the last. */
  private @Nullable Answer read() {
    try {
      while (source != null || sources.hasNext()) {
        source = source == null ? (TermQueries) sources.next() : source;
        Term query = source.read(reading);
        if (query != null) {
          return new Answer(query, reading.takeWarnings());
        }
        source = null;
      }
      return null;
    } catch (Rejection rejection) {
      var refused = new Answer(null, reading.takeWarnings());
      refused.outcome = new Outcome.Refused(rejection.diagnostics());
      return refused;
    } catch (RuntimeException | Error fault) {
      var failed = new Answer(null, List.empty());
      failed.fault = fault;
      return failed;
    }
  }

  /** Passes on, at once, all but the first bytes. */
  private static final class Remainder extends OutputStream {
    private final Output out;
    private long skipped;

    Remainder(Output out, long skipped) {
      this.out = out;
      this.skipped = skipped;
    }

    @Override
    public void write(int one) {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      int dropped = (int) Math.min(skipped, count);
      skipped -= dropped;
      out.write(Arrays.copyOfRange(bytes, from + dropped, from + count), count - dropped);
      out.flush();
    }
  }
}
