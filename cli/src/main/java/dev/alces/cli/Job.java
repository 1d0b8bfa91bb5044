package dev.alces.cli;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.TermSession;
import dev.alces.languages.internal.text.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A session that answers queries into a backlog. One thread uses it at a time. */
final class Job extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  final TermSession session;
  private final Backlog backlog;
  private final Results results;
  private @Nullable Answer current;

  /** It selects and formats results as the model does. */
  Job(TermSession session, Backlog backlog, Results model) {
    this.session = session;
    this.backlog = backlog;
    this.results = model.into(new Output(this, BUFFER_BYTES));
  }

  /** Fills in an answer. One that ran out of memory is left open, since it is tried again. */
  void answer(Term query, Answer answer) {
    current = answer;
    try {
      answer.outcome = session.answer(query, results);
      answer.warnings = results.takeWarnings();
      if (!answer.ranOutOfMemory()) {
        results.out().flush();
      }
    } catch (RuntimeException | Error fault) {
      answer.fault = fault;
    }
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    backlog.write(requireNonNull(current), Arrays.copyOfRange(bytes, from, from + count));
  }
}
