package dev.alces.benchmarks.race;

import io.vavr.collection.List;

/** What Maude printed for its {@code reduce} and {@code search} commands. */
record MaudeOutput(String text) {
  /** Each result, or each value of a search's one variable. */
  List<String> answers() {
    return List.ofAll(text.lines())
        .filter(line -> line.startsWith("result ") || isSolution(line))
        .map(line -> line.split(isSolution(line) ? " --> " : ": ", 2)[1]);
  }

  /** Whether these are the same texts but for white space and, after a search, their order. */
  boolean agreesWith(List<String> others) {
    List<String> ours = answers().map(MaudeOutput::squeezed);
    List<String> theirs = others.map(MaudeOutput::squeezed);
    return !ours.isEmpty()
        && (text.lines().anyMatch(MaudeOutput::isSolution)
            ? ours.sorted().equals(theirs.sorted())
            : ours.equals(theirs));
  }

  /** Whether each term that Maude was given was a normal form already. */
  boolean tookNoStep() {
    return text.lines()
        .allMatch(line -> !line.startsWith("rewrites: ") || line.startsWith("rewrites: 0 "));
  }

  private static boolean isSolution(String line) {
    int space = line.indexOf(' ');
    return space > 0 && line.startsWith(" --> ", space);
  }

  private static String squeezed(String answer) {
    return answer.replaceAll("\\s", "");
  }
}
