package dev.alces.examples;

import io.vavr.collection.List;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A page of the manual. Paths start at the root of the checkout. */
record Page(Path file) {
  static List<Page> all() throws IOException {
    try (var docs = Files.list(Path.of("docs"))) {
      return List.ofAll(docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .prependAll(List.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")))
          .map(Page::new);
    }
  }

  String text() {
    try {
      return Files.readString(file).replace("\r", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The fenced blocks that are marked with this word. */
  List<String> blocks(String kind) {
    return groups("(?ms)^```" + kind + "\\n(.*?)^```", text());
  }

  /** The first group of each match outside the fenced blocks. */
  List<String> inProse(String regex) {
    return groups(regex, text().replaceAll("(?ms)^```.*?^```", ""));
  }

  private static List<String> groups(String regex, String text) {
    return List.ofAll(Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)));
  }
}
