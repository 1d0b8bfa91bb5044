package dev.alces.languages.internal.elan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Output;
import io.vavr.control.Either;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Ways to load and run ELAN text that the tests share. */
final class Programs {
  private Programs() {}

  /** A module with these imports and blocks. */
  static Executable module(String body) {
    return loaded(Notations.read(Source.of("m.eln", wrapped(body)), LoadOptions.defaults()));
  }

  static Executable importing(String imports) {
    return module("import global " + imports + "; end");
  }

  /** The first of the files, which are given as names and texts in turn. */
  static Either<io.vavr.collection.List<Diagnostic>, Executable> load(
      Path folder, LoadOptions options, String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Files.writeString(folder.resolve(files[i]), files[i + 1]);
    }
    return Notations.load(folder.resolve(files[0]), options);
  }

  static <T> T loaded(Either<io.vavr.collection.List<Diagnostic>, T> script) {
    return script.getOrElseThrow(faults -> new AssertionError(faults.mkString("\n")));
  }

  /** The results of the queries, and the warnings and errors about them, with " | " between. */
  static String run(Executable script, String queries) {
    assertThat(script.warnings()).isEmpty();
    Session session = script.start(RunOptions.defaults().withMaxSteps(5_000_000));
    return answers(session.queriesIn(Source.of("<query>", queries)));
  }

  static String answers(Queries queries) {
    var bytes = new ByteArrayOutputStream();
    var results = new Results(new Output(bytes, 256));
    for (Outcome end = queries.answerNext(results);
        end != null;
        end = queries.answerNext(results)) {
      for (Diagnostic warning : results.takeWarnings()) {
        results.out().write(warning.render("warning").replace('\n', ' '));
        results.endLine();
      }
      if (end instanceof Outcome.Refused refused) {
        results.out().write(refused.diagnostics().head().toString().replace('\n', ' '));
      } else if (!(end instanceof Outcome.Done)) {
        results.out().write(end instanceof Outcome.NoResult ? "none" : "stopped");
      }
      results.endLine();
    }
    results.out().flush();
    return bytes.toString(UTF_8).strip().replace("\n", " | ");
  }

  /** Checks each line {@code query ==> results} of a table. */
  static void check(Executable script, String table) {
    var found = new StringBuilder();
    for (String line : table.lines().toList()) {
      String query = line.substring(0, line.indexOf(" ==> "));
      found.append(query).append(" ==> ").append(run(script, query)).append('\n');
    }
    assertThat(found.toString()).isEqualTo(table);
  }

  /** Asserts that the first error of a module is where it has a {@code ^}, and says so. */
  static void assertRefused(String marked, String words) {
    String text = wrapped(marked);
    var script = Notations.read(Source.of("m.eln", text.replace("^", "")), LoadOptions.defaults());
    assertThat(script.isLeft()).as("refused").isTrue();
    Diagnostic fault = script.getLeft().head();
    assertThat(fault.toString()).contains(words).contains("fix: ");
    assertThat(fault.at().get().start()).as(fault.toString()).isEqualTo(text.indexOf('^'));
  }

  private static String wrapped(String body) {
    return "module m " + body + " end";
  }
}
