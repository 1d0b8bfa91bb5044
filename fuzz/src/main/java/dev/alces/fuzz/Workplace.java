package dev.alces.fuzz;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.alces.languages.LoadOptions;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The checkout, which has the seeds, and the one folder that a target's inputs may import from. */
record Workplace(Path root, String target) {
  Path corpus() {
    return root.resolve("fuzz/target").resolve(target).resolve("corpus");
  }

  /** Holds a copy of each example, and the input. */
  Path folder() {
    return corpus().resolveSibling("files");
  }

  void create() throws IOException {
    Files.createDirectories(corpus());
    Files.createDirectories(folder());
    for (Path file : examples()) {
      Files.copy(file, folder().resolve(file.getFileName()), REPLACE_EXISTING);
    }
  }

  LoadOptions options() {
    return LoadOptions.defaults().withImportsConfinedTo(List.of(folder()));
  }

  Script load(String example) {
    return Scripts.load(folder().resolve(example), options()).get();
  }

  /** The text of each example with this extension. */
  List<String> programs(String extension) throws IOException {
    return texts(examples().filter(file -> file.toString().endsWith("." + extension)));
  }

  /** The first group of each match in the examples and the manual. */
  List<String> quotations(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    List<Path> pages = filesIn("docs").filter(file -> file.toString().endsWith(".md"));
    return texts(examples().appendAll(pages))
        .flatMap(text -> pattern.matcher(text).results().map(match -> match.group(1)).toList());
  }

  private List<Path> examples() throws IOException {
    Path examples = root.resolve("examples");
    return filesIn("examples")
        .filter(file -> examples.relativize(file).getNameCount() == 2)
        .filter(file -> !file.startsWith(examples.resolve("target")));
  }

  private List<Path> filesIn(String folder) throws IOException {
    try (var files = Files.walk(root.resolve(folder))) {
      return List.ofAll(files.filter(Files::isRegularFile)).sorted();
    }
  }

  private static List<String> texts(List<Path> files) throws IOException {
    List<String> texts = List.empty();
    for (Path file : files) {
      texts = texts.prepend(Files.readString(file));
    }
    return texts;
  }
}
