package dev.alces.languages.internal.rec;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;

/**
 * Gathers the files of a program by their headers.
 *
 * <pre>
 * header = "REC-SPEC" name [":" {name}]
 * </pre>
 */
final class Imports {
  private record Import(String name, Span at) {}

  /** A file whose imports are being gathered. Its key is its name in lower case. */
  private record Reading(String key, RecScanner in, Iterator<Import> imports) {}

  private Imports() {}

  /** Each file once, after all that it imports, with its header taken. The given one is last. */
  static List<RecScanner> of(Source main, Path folder, Importer from) {
    var files = new ArrayList<RecScanner>();
    Set<String> finished = new HashSet<>();
    Set<String> started = new HashSet<>();
    var path = new ArrayDeque<Reading>();
    String name = main.name();
    int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    path.push(header(name.substring(folderEnd + 1).toLowerCase(Locale.ROOT), main));
    started.add(path.element().key());
    while (!path.isEmpty()) {
      Reading importer = path.element();
      if (!importer.imports().hasNext()) {
        finished.add(importer.key());
        files.add(path.pop().in());
        continue;
      }
      Import next = importer.imports().next();
      String key = next.name().toLowerCase(Locale.ROOT);
      if (started.add(key)) {
        path.push(header(key, read(next, folder, from)));
      } else if (!finished.contains(key)) {
        List<String> chain = List.ofAll(path).map(Reading::key).reverse();
        throw Rejection.of(
            next.at(),
            "the imports form a cycle: "
                + chain.drop(chain.indexOf(key)).append(key).mkString(" -> "),
            "remove this import: a file sees the declarations of every file of the program");
      }
    }
    return List.ofAll(files);
  }

  private static Source read(Import wanted, Path folder, Importer from) {
    Option<Span> at = Option.some(wanted.at());
    return from.read(from.locate(folder, wanted.name(), at), at);
  }

  private static Reading header(String key, Source source) {
    var in = new RecScanner(source);
    if (!in.take("REC-SPEC")) {
      throw in.expected("'REC-SPEC'", "start the file with a header: REC-SPEC Name");
    }
    in.specificationName();
    var imports = new ArrayList<Import>();
    if (in.take(':')) {
      while (in.inSection()) {
        int start = in.position();
        String name = in.specificationName();
        imports.add(new Import(name + ".rec", in.from(start)));
        in.take(',');
      }
    }
    return new Reading(key, in, imports.iterator());
  }
}
