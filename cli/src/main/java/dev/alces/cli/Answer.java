package dev.alces.cli;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.session.Outcome;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** A query that has been read ahead, and what a job has made of it. {@link Backlog} guards it. */
final class Answer {
  /** Null if it could not be read. */
  final @Nullable Term query;

  /** The warnings that came from reading it. */
  final List<Diagnostic> doubts;

  /** The output that has not been passed on yet. */
  final ArrayDeque<byte[]> chunks = new ArrayDeque<>();

  /** How many bytes have been passed on. */
  long shown;

  /** The thread that is at it, while one is. */
  @Nullable Thread job;

  List<Diagnostic> warnings = List.empty();
  @Nullable Outcome outcome;

  /** What was thrown in place of an outcome. */
  @Nullable Throwable fault;

  Answer(@Nullable Term query, List<Diagnostic> doubts) {
    this.query = query;
    this.doubts = doubts;
  }

  boolean ranOutOfMemory() {
    return query != null
        && (fault instanceof OutOfMemoryError
            || (outcome instanceof Outcome.Stopped stopped
                && stopped.stop().reason() == Stop.Reason.MEMORY));
  }
}
