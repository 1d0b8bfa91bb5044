package dev.alces.languages.internal.wolfram;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;

/** What a session writes, line by line, with the name of each message and each stop among it. */
final class Transcript {
  private static final RunOptions OPTIONS =
      RunOptions.defaults().withTimeout(Duration.ofMinutes(2));

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Output out = new Output(bytes, 1024);
  private final Results results = new Results(out);

  static Session session(String program) {
    var options = LoadOptions.defaults().withLanguage("wl");
    return Notations.read(Source.of("test", program), options).get().start(OPTIONS);
  }

  static List<String> of(String query) {
    return new Transcript().of(session("").queriesIn(Source.of("query", query)));
  }

  static List<String> ofInput(String program, String input) {
    var transcript = new Transcript();
    var lines = new Lines("input", new ByteArrayInputStream(input.getBytes(UTF_8)), transcript.out);
    return transcript.of(session(program).queriesFrom(lines));
  }

  List<String> of(Queries queries) {
    for (Outcome last = queries.answerNext(results);
        last != null;
        last = queries.answerNext(results)) {
      for (Diagnostic message : results.takeWarnings()) {
        line(message.cause().substring(0, message.cause().indexOf(": ")));
      }
      if (last instanceof Outcome.Stopped stopped) {
        line(("stopped in " + stopped.stop().rules().map(Transcript::text).mkString("; ")).strip());
      } else if (last instanceof Outcome.Refused refused) {
        line("error at " + refused.diagnostics().head().at().get());
      }
    }
    out.flush();
    return bytes.toString(UTF_8).lines().toList();
  }

  private static String text(Rule rule) {
    return rule.span().map(at -> at.source().text().substring(at.start(), at.end())).getOrElse("?");
  }

  private void line(String text) {
    out.write(text);
    results.endResult();
  }
}
