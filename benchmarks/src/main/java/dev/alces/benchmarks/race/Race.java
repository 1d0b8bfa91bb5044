package dev.alces.benchmarks.race;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;

/** Prints the table of the race. The property {@code alces.root} names the checkout. */
public final class Race {
  private static final String USAGE =
      "usage: benchmarks/race [FILE...] [-e QUERY]... [--runs N] [--timeout SECONDS] [--run-meta]";

  private final Path root = Path.of(System.getProperty("alces.root"));
  private List<Path> files = List.empty();
  private List<String> queries = List.empty();
  private List<String> options = List.empty();
  private int runs = 3;
  private int timeoutSeconds = 300;

  private Race(Iterator<String> words) {
    while (words.hasNext()) {
      String word = words.next();
      switch (word) {
        case "-e" -> queries = queries.append(next(words, "(?s).+"));
        case "--run-meta" -> options = List.of(word);
        case "--runs" -> runs = Integer.parseInt(next(words, "[1-9]\\d{0,5}"));
        case "--timeout" -> timeoutSeconds = Integer.parseInt(next(words, "[1-9]\\d{0,5}"));
        default -> files = files.append(Path.of(next(List.of(word).iterator(), "[^-].*")));
      }
    }
  }

  private static String next(Iterator<String> words, String form) {
    String word = words.hasNext() ? words.next() : "";
    if (!word.matches(form)) {
      System.err.println(USAGE);
      System.exit(2);
    }
    return word;
  }

  /** Ends with status 1 if a program failed, or if its answers differ. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var race = new Race(List.of(arguments).iterator());
    Path scratch = Files.createTempDirectory("alces-race");
    boolean complete;
    try {
      complete = race.run(new Stopwatch(scratch, race.timeoutSeconds));
    } finally {
      for (Path file : filesIn(scratch).append(scratch)) {
        Files.delete(file);
      }
    }
    System.exit(complete ? 0 : 1);
  }

  private boolean run(Stopwatch stopwatch) throws IOException, InterruptedException {
    List<Path> programs =
        files.isEmpty()
            ? filesIn(root.resolve("benchmarks/programs"))
                .filter(file -> !file.toString().matches(".*\\.(maude|queries)"))
            : files;
    System.out.printf(
        Locale.ROOT, "%-24s %9s %9s %7s%n", "program", "Maude, s", "Alces, s", "ratio");
    List<Double> ratios = List.empty();
    for (Path file : programs) {
      try {
        Heat.Times times =
            new Heat(root.resolve("alces"), file, options, queries, stopwatch).run(runs);
        System.out.printf(
            Locale.ROOT,
            "%-24s %9.2f %9.2f %7.1f%n",
            file.getFileName(),
            times.maude(),
            times.alces(),
            times.ratio());
        ratios = ratios.prepend(times.ratio());
      } catch (Forfeit forfeit) {
        System.out.printf(Locale.ROOT, "%-24s %s%n", file.getFileName(), forfeit.getMessage());
      }
    }
    if (ratios.size() > 1) {
      double mean = Math.exp(ratios.map(Math::log).average().get());
      System.out.printf(Locale.ROOT, "%-44s %7.1f%n", "geometric mean of " + ratios.size(), mean);
    }
    return ratios.size() == programs.size();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (var listing = Files.list(folder)) {
      return List.ofAll(listing).sorted();
    }
  }
}
