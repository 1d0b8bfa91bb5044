package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of a program: each once, and each file's equations after all that it includes.
 */
final class EqnFiles {
  private final LoadOptions options;
  private final Importer importer;
  private final Faults faults;

  /** The files that have been started on, by their real paths. */
  private final Map<Path, EqnParser> started = new HashMap<>();

  /** The files that wait for one that they include, innermost first. */
  private final ArrayDeque<Reading> open = new ArrayDeque<>();

  /** The renamed copies of equations so far. Each level of includes may double their number. */
  private int copies;

  private record Reading(EqnParser parser, Path folder) {}

  EqnFiles(LoadOptions options, Faults faults) {
    this.options = options;
    this.importer = Importer.of(options);
    this.faults = faults;
  }

  /**
   * The main file, read to its end.
   *
   * @param asked the notation of its equations, unless it names one itself
   */
  EqnParser read(Source source, Path folder, @Nullable Dialect asked) {
    var main = new EqnParser(source, options.ownTermNotations(), faults);
    if (main.awaited() != null) {
      remember(main, source.name());
    }
    open.push(new Reading(main, folder));
    while (!open.isEmpty()) {
      Reading reading = open.element();
      Inclusion wanted = reading.parser().awaited();
      if (wanted == null) {
        open.pop();
        reading.parser().finish(open.isEmpty() ? asked : null);
      } else {
        follow(reading, wanted);
      }
    }
    return main;
  }

  private void remember(EqnParser main, String name) {
    try {
      started.put(Path.of(name).toRealPath(), main);
    } catch (IOException | InvalidPathException onlyText) {
      // It is no file, so nothing can include it.
    }
  }

  /** Hands over the file if it has been read, and otherwise starts on it. */
  private void follow(Reading includer, Inclusion wanted) {
    Path file = importer.locate(includer.folder(), wanted.path(), Option.some(wanted.at()));
    Path real = realPath(file);
    EqnParser known = started.get(real);
    if (known == null) {
      Source source = importer.read(file, Option.some(wanted.at()));
      var parser = new EqnParser(source, options.ownTermNotations(), faults);
      started.put(real, parser);
      open.push(new Reading(parser, file.resolveSibling("")));
    } else if (known.isFinished()) {
      copies = includer.parser().supply(known, copies);
    } else {
      List<EqnParser> chain = List.ofAll(open).map(Reading::parser).reverse();
      throw Rejection.of(
          wanted.at(),
          "the includes form a cycle: "
              + chain
                  .drop(chain.indexOf(known))
                  .append(known)
                  .map(EqnParser::name)
                  .mkString(" -> "),
          "remove this include; files share a symbol by each declaring it");
    }
  }

  /** If there is none, reading the file will say why. */
  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException unreadable) {
      return file;
    }
  }
}
