package dev.alces.languages.internal.statements;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.inputs.Damage;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.text.Output;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Loads and runs programs of either language, which may import no file. */
final class Sessions {
  private Sessions() {}

  static LoadOptions options(String language) {
    return LoadOptions.defaults().withLanguage(language).withImportsConfinedTo(List.of());
  }

  static Executable load(String language, String text) {
    return Notations.read(Source.of("test", text), options(language))
        .getOrElseThrow(errors -> new AssertionError(errors.mkString()));
  }

  static List<String> run(Executable script, RunOptions options) {
    return lines(script.start(options).ownQueries().getOrElse(() -> results -> null));
  }

  /** What the queries write, with a line for each error and each stop. */
  static List<String> lines(Queries queries) {
    var bytes = new ByteArrayOutputStream();
    var results = new Results(new Output(bytes, 1024));
    for (Outcome last = queries.answerNext(results);
        last != null;
        last = queries.answerNext(results)) {
      if (last instanceof Outcome.Stopped stopped) {
        results.print(stopped.stop().reason() + ": " + stopped.stop().cause());
      } else if (last instanceof Outcome.Refused refused) {
        Damage.assertHelpful(refused.diagnostics().head());
        results.print("error: " + refused.diagnostics().head().cause());
      }
    }
    results.out().flush();
    return bytes.toString(UTF_8).lines().toList();
  }
}
