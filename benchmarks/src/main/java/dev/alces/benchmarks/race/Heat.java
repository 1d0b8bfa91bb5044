package dev.alces.benchmarks.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.benchmarks.race.Stopwatch.Lap;
import dev.alces.cli.Main;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One program, run by both engines in turn. Unless queries are given, those of {@code NAME.queries}
 * beside it are used, and a {@code NAME.maude} there stands in for its export.
 */
record Heat(
    Path launcher, Path file, List<String> options, List<String> given, Stopwatch stopwatch) {
  /** The median wall times, in seconds. */
  record Times(double maude, double alces) {
    double ratio() {
      return maude / alces;
    }
  }

  /** Maude recurses on the depth of a term, so it gets all the stack that it may have. */
  private static final String MAUDE =
      "ulimit -s \"$(ulimit -H -s)\"; exec maude -no-banner -no-advise -no-wrap -batch \"$0\"";

  Times run(int runs) throws Forfeit, IOException, InterruptedException {
    List<String> queries =
        given.isEmpty() && Files.exists(beside(".queries"))
            ? List.ofAll(Files.readAllLines(beside(".queries"))).filter(line -> !line.isBlank())
            : given;
    boolean hasTwin = given.isEmpty() && Files.exists(beside(".maude"));
    Path module = hasTwin ? beside(".maude") : export(queries);
    List<String> command = List.of(launcher.toString()).appendAll(words("run", queries));

    List<Lap> maude = List.empty(), alces = List.empty();
    for (int run = 0; run < runs; run++) {
      alces = alces.prepend(stopwatch.time("Alces", command));
      if (alces.head().output().isEmpty()) {
        throw new Forfeit("it has no queries; give some with -e");
      }
      maude = maude.prepend(maude(module));
    }
    var expected = new MaudeOutput(maude.head().output());
    for (String output : alces.map(Lap::output).distinct()) {
      List<String> answers = List.ofAll(output.lines());
      if (!expected.agreesWith(answers) && (hasTwin || !agreesInMaude(expected, answers))) {
        throw new Forfeit(
            "the answers differ\n  Maude: %.200s\n  Alces: %.200s"
                .formatted(expected.answers().mkString("; "), answers.mkString("; ")));
      }
    }
    return new Times(Stopwatch.median(maude), Stopwatch.median(alces));
  }

  /** Names, notation and the order of AC operands may differ, so Maude prints our answers too. */
  private boolean agreesInMaude(MaudeOutput expected, List<String> answers)
      throws Forfeit, IOException, InterruptedException {
    var printed = new MaudeOutput(maude(export(answers)).output());
    return printed.tookNoStep() && expected.agreesWith(printed.answers());
  }

  private Lap maude(Path module) throws Forfeit, IOException, InterruptedException {
    return stopwatch.time("Maude", List.of("sh", "-c", MAUDE, module.toString()));
  }

  /** Runs in this process, since an answer may be too long for a command line. */
  private Path export(List<String> queries) throws Forfeit, IOException {
    Path module = stopwatch.scratch().resolve("export.maude");
    List<String> words = words("export", queries).appendAll(List.of("--to", "maude"));
    var errors = new ByteArrayOutputStream();
    try (var out = Files.newOutputStream(module)) {
      if (Main.run(words, InputStream.nullInputStream(), out, errors) != 0) {
        throw new Forfeit("it cannot be exported\n" + errors.toString(UTF_8).strip());
      }
    }
    return module;
  }

  private List<String> words(String command, List<String> queries) {
    return List.of(command, file.toString())
        .appendAll(options)
        .appendAll(queries.flatMap(q -> List.of("-e", q)));
  }

  private Path beside(String extension) {
    return file.resolveSibling(
        file.getFileName().toString().replaceFirst("(\\.\\w*)?$", extension));
  }
}
