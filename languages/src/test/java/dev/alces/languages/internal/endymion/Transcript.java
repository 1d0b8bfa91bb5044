package dev.alces.languages.internal.endymion;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;

/**
 * What a session writes, line by line. It goes on after an error or a stop, which are lines too.
 */
final class Transcript {
  static final RunOptions OPTIONS = RunOptions.defaults().withTimeout(Duration.ofMinutes(2));

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Output out = new Output(bytes, 1024);
  private final Results results = new Results(out);

  static EndymionScript blank() {
    return (EndymionScript) new EndymionNotation().blank(LoadOptions.defaults());
  }

  static List<String> run(String text) {
    return run(text, OPTIONS);
  }

  static List<String> run(String text, RunOptions options) {
    return new Transcript().of(blank().start(options).queriesIn(Source.of("q", text)));
  }

  static List<String> expand(String text) {
    return new Transcript().of(blank().startExpanding(OPTIONS).queriesIn(Source.of("q", text)));
  }

  static List<String> ofInput(String input) {
    var transcript = new Transcript();
    var lines = new Lines("q", new ByteArrayInputStream(input.getBytes(UTF_8)), transcript.out);
    return transcript.of(blank().start(OPTIONS).queriesFrom(lines));
  }

  private List<String> of(Queries queries) {
    results.sendRemarksTo(this::line);
    for (Outcome last = queries.answerNext(results);
        last != null;
        last = queries.answerNext(results)) {
      if (last instanceof Outcome.Stopped stopped) {
        line("stopped: " + stopped.stop().cause());
      } else if (last instanceof Outcome.Refused refused) {
        Diagnostic error = refused.diagnostics().head();
        line(error.at().get().column() + ": " + error.cause());
      }
    }
    out.flush();
    return bytes.toString(UTF_8).lines().toList();
  }

  private void line(String text) {
    out.write(text);
    results.endResult();
  }
}
