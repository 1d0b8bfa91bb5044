package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.languages.Json;
import dev.alces.languages.internal.json.JsonLine;
import dev.alces.languages.internal.json.JsonReports;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.RuleText;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The three streams of a command. A message never overtakes the results that came before it. */
final class Console {
  static final Flag FORMAT =
      new Flag("--format", "text|json", "with json, terms and reports are for programs to read");

  /** What a pipe holds. */
  private static final int BUFFER_BYTES = 1 << 16;

  private static final int MOST_DIAGNOSTICS = 20;

  private final InputStream in;
  private final boolean ownStreams;
  private final Screen screen;
  private final Progress progress;
  private final Output out;
  private final OutputStream err;
  private final Deadline deadline = new Deadline();
  private volatile Format format = Format.TEXT;
  private volatile boolean silenced;

  /** The streams may be the process's own, which a person may be at and may interrupt. */
  Console(InputStream in, OutputStream out, OutputStream err, boolean ownStreams) {
    this.in = in;
    this.ownStreams = ownStreams;
    this.screen = new Screen(out, err);
    this.out = new Output(screen.out, BUFFER_BYTES);
    this.err = screen.err;
    this.progress = new Progress(screen, ownStreams);
  }

  boolean hasOwnStreams() {
    return ownStreams;
  }

  Progress progress() {
    return progress;
  }

  void use(Format chosen) {
    format = chosen;
  }

  /**
   * The format, for a command that takes {@link #FORMAT}.
   *
   * @throws Misuse if the option names none
   */
  Format format(Arguments arguments) {
    return arguments.has(FORMAT) ? arguments.choice(FORMAT, Format.values()) : format;
  }

  Lines input() {
    return new Lines("<stdin>", progress.pausing(in), out);
  }

  /** The input for a thread other than the command's, which leaves the output alone. */
  Lines inputAside() {
    return new Lines("<stdin>", in, new Output(OutputStream.nullOutputStream(), 0));
  }

  Deadline deadline() {
    return deadline;
  }

  Output out() {
    return out;
  }

  /** Writes a command's whole answer. */
  Exit print(String text) {
    out.write(text);
    out.write('\n');
    return Exit.DONE;
  }

  /** Writes a line on standard error. */
  void message(String text) {
    if (!silenced) {
      out.flush();
      writeError(text);
    }
  }

  /** Writes a trace or a profile on standard error. */
  void remark(String text) {
    message(format == Format.JSON ? JsonLine.text(JsonReports.remark(text)) : text);
  }

  /** Starts or stops keeping a result back until its line is whole. */
  void holdLines(boolean hold) {
    out.flush();
    try {
      screen.holdLines(hold);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes the last line on standard error. Any thread may call it. */
  void lastMessage(String text) {
    if (!silenced) {
      silenced = true;
      writeError(text);
    }
  }

  void report(String severity, List<Diagnostic> diagnostics) {
    if (format == Format.JSON) {
      for (Diagnostic diagnostic : diagnostics) {
        message(JsonLine.text(JsonReports.diagnostic(severity, diagnostic)));
      }
      return;
    }
    for (Diagnostic diagnostic : diagnostics.take(MOST_DIAGNOSTICS)) {
      message((diagnostic.at().isEmpty() ? "alces: " : "") + diagnostic.render(severity));
    }
    if (diagnostics.size() > MOST_DIAGNOSTICS) {
      message("alces: and " + (diagnostics.size() - MOST_DIAGNOSTICS) + " more");
    }
  }

  void report(Stop stop) {
    message(describe(stop));
  }

  void report(Statistics statistics) {
    message(
        format == Format.JSON
            ? JsonLine.text(JsonReports.statistics(statistics))
            : "alces: " + statistics);
  }

  /** A failure that has no place, such as an {@code error} or an {@code internal error}. */
  String describe(String kind, String cause) {
    return format == Format.JSON
        ? Json.write(
            Diagnostic.of(Option.none(), kind.equals("error") ? cause : kind + ": " + cause))
        : "alces: " + kind + ": " + cause;
  }

  String describe(Stop stop) {
    if (format == Format.JSON) {
      return Json.write(stop);
    }
    var text = new StringBuilder("alces: stopped: ").append(stop.cause());
    for (Rule rule : stop.rules()) {
      Span at = rule.span().getOrNull();
      text.append("\n  in ").append(at == null ? "" : at + ": ");
      text.append(at == null ? RuleText.brief(rule.toString()) : RuleText.written(at));
    }
    if (stop.reason() == Stop.Reason.MEMORY) {
      text.append("\n  fix: if the work is finite, allow a larger heap, as with ALCES_OPTS=-Xmx8g");
    }
    return text.toString();
  }

  private void writeError(String text) {
    try {
      err.write((text + "\n").getBytes(UTF_8));
      err.flush();
    } catch (IOException nobodyListens) {
      // There is nowhere left to say so, and the exit status still tells the outcome.
      silenced = true;
    }
  }
}
