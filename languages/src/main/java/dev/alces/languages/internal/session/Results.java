package dev.alces.languages.internal.session;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.json.JsonLine;
import dev.alces.languages.internal.json.JsonReports;
import dev.alces.languages.internal.json.JsonTermWriter;
import dev.alces.languages.internal.text.Output;
import dev.alces.strategies.Proof;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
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
  private @Nullable Search unfinished;
  private Format format = Format.TEXT;
  private boolean keepsLastLine;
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

  /**
   * Results that are selected and formatted as these are, for an answer that may be withdrawn: they
   * leave it to the caller to flush what {@link #endLine} writes.
   */
  public Results into(Output other) {
    var results = new Results(other, selection);
    results.format = format;
    results.keepsLastLine = true;
    return results;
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

  /** Chooses the format, before the first query. */
  public void use(Format chosen) {
    format = chosen;
  }

  /** Under {@link Format#JSON}, no result may be streamed, and a query may be a JSON term. */
  public Format format() {
    return format;
  }

  /** Writes a whole result: as JSON if that is the format, and otherwise with the writer. */
  public void write(Term result, BiConsumer<Term, Output> writer) {
    if (format == Format.JSON) {
      byte[] line = JsonLine.bytes(JsonTermWriter.of(result));
      out.write(line, line.length);
    } else {
      writer.accept(result, out);
    }
    endResult();
  }

  /** Writes, at once, a line that the program itself prints. */
  public void print(String line) {
    out.write(format == Format.JSON ? JsonLine.text(JsonReports.printed(line)) : line);
    endResult();
    out.flush();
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
    return new Search(search, writer, null).write(selection.most());
  }

  /** Like {@link #writeAll}, for the results of {@link Proof#recording}, each with its proof. */
  public Outcome writeProofs(
      dev.alces.kernel.Results search,
      BiConsumer<Term, Output> writer,
      Function<Proof, String> text) {
    return new Search(search, writer, text).write(selection.most());
  }

  /** Whether the last search was left when enough of its results had been written. */
  public boolean hasRest() {
    return unfinished != null;
  }

  /** The one query that writes so many further results of that search. */
  public Queries rest(long most) {
    var once = new ArrayDeque<>(Option.of(unfinished).toJavaList());
    return same -> once.isEmpty() ? null : once.remove().write(most);
  }

  private final class Search {
    private final dev.alces.kernel.Results found;
    private final BiConsumer<Term, Output> writer;
    private final @Nullable Function<Proof, String> proofText;
    private final HashSet<Term> seen = new HashSet<>();

    Search(
        dev.alces.kernel.Results found,
        BiConsumer<Term, Output> writer,
        @Nullable Function<Proof, String> proofText) {
      this.found = found;
      this.writer = writer;
      this.proofText = proofText;
    }

    Outcome write(long most) {
      unfinished = null;
      long written = 0;
      while (written < most && found.hasNext()) {
        if (offer(found.next()) && ++written <= PROMPT_RESULTS) {
          out.flush();
        }
      }
      if (found.stop().isDefined()) {
        return new Outcome.Stopped(found.stop().get());
      }
      unfinished = written == most ? this : null;
      return written == 0 ? new Outcome.NoResult() : Outcome.DONE;
    }

    /** Writes a result, unless it is a repeat that is to be dropped. */
    private boolean offer(Term next) {
      Term result = proofText == null ? next : Proof.of(next).result();
      if (selection.distinct() && !seen.add(result)) {
        return false;
      }
      Results.this.write(result, writer);
      if (proofText != null) {
        String proof = proofText.apply(Proof.of(next));
        out.write(
            format == Format.JSON ? JsonLine.text(JsonReports.proof(proof)) : "  by " + proof);
        endResult();
      }
      return true;
    }
  }

  /** Ends the result that has been written, whole or not, if any of it has. */
  public void endLine() {
    if (out.written() > lineStart) {
      if (keepsLastLine) {
        out.write('\n');
        lineStart = out.written();
      } else {
        endResult();
      }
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
