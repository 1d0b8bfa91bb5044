package dev.alces.languages.internal.session;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Output;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where results go, one to a line. */
public final class Results {
  /** Quick answers share a system call, but none that follows a wait is held back. */
  private static final long FLUSH_NANOS = 10_000_000;

  /** Nobody can tell how long a search's next result takes, so its first ones are sent at once. */
  private static final long PROMPT_RESULTS = 10_000;

  /**
   * Which of a query's results are written.
   *
   * @param most how many, at most
   * @param distinct whether to drop repeats
   */
  public record Selection(long most, boolean distinct) {
    public static final Selection ALL = new Selection(Long.MAX_VALUE, false);
  }

  private final Output out;
  private final Selection selection;
  private final ArrayList<Diagnostic> warnings = new ArrayList<>();
  private @Nullable Consumer<String> remarks;
  private long lineStart;
  private long lastFlush = System.nanoTime() - FLUSH_NANOS;

  public Results(Output out) {
    this(out, Selection.ALL);
  }

  public Results(Output out, Selection selection) {
    this.out = out;
    this.selection = selection;
    this.lineStart = out.written();
  }

  public Output out() {
    return out;
  }

  /** Says where {@linkplain #remark remarks} go. Until then they are dropped. */
  public void sendRemarksTo(Consumer<String> lines) {
    remarks = lines;
  }

  /** Passes on, at once, a line that a program writes about itself and that is no result. */
  public void remark(String line) {
    if (remarks != null) {
      remarks.accept(line);
    }
  }

  /** Notes what is doubtful about the current query. */
  public void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  /** The warnings since the last call. */
  public List<Diagnostic> takeWarnings() {
    List<Diagnostic> taken = List.ofAll(warnings);
    warnings.clear();
    return taken;
  }

  /** Writes the selected results of a search. It computes none beyond the last of them. */
  public Outcome writeAll(dev.alces.kernel.Results search, BiConsumer<Term, Output> writer) {
    var seen = new HashSet<Term>();
    long written = 0;
    while (written < selection.most() && search.hasNext()) {
      Term result = search.next();
      if (!selection.distinct() || seen.add(result)) {
        writer.accept(result, out);
        endResult();
        if (++written <= PROMPT_RESULTS) {
          out.flush();
        }
      }
    }
    if (search.stop().isDefined()) {
      return new Outcome.Stopped(search.stop().get());
    }
    return written == 0 ? new Outcome.NoResult() : Outcome.DONE;
  }

  /** Ends the result that has been written, whole or not, if any of it has. */
  public void endLine() {
    if (out.written() > lineStart) {
      endResult();
    }
  }

  /** Ends a whole result, whose text may be empty. */
  public void endResult() {
    out.write('\n');
    lineStart = out.written();
    long now = System.nanoTime();
    if (now - lastFlush >= FLUSH_NANOS) {
      lastFlush = now;
      out.flush();
    }
  }
}
