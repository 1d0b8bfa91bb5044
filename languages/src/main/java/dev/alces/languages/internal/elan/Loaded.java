package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.link.Extent;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.reader.Loader;
import dev.alces.languages.internal.elan.reader.QueryReader;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.SourceFiles;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A finished theory with its program, and the scope in which queries and strategies are read. */
record Loaded(
    Theory theory,
    Linker linker,
    QueryReader reader,
    Program program,
    io.vavr.collection.List<Diagnostic> warnings) {
  /**
   * A loader that seeks modules beside the program, beside the further modules, and in libraries.
   *
   * @param folder the program's; none for a program in another notation
   */
  static Loader loader(
      @Nullable Program host, Option<Path> folder, Iterable<Path> modules, LoadOptions options) {
    var folders = new ArrayList<>(folder.toJavaList());
    for (Path module : modules) {
      folders.add(module.resolveSibling(""));
    }
    folders.addAll(options.libraries().toJavaList());
    return new Loader(host, folders, options);
  }

  /** Reads further modules into a scope, and links the theory. */
  static Linker link(Loader loader, ElanModule scope, Iterable<Path> modules) {
    for (Path module : modules) {
      scope.importFrom(loader.read(SourceFiles.read(module)), true);
    }
    return new Linker(loader.theory, Extent.whole(loader.theory), scope, true);
  }

  static Loaded of(Loader loader, ElanModule scope, Linker linker) {
    return new Loaded(
        loader.theory,
        linker,
        new QueryReader(loader.theory, scope, linker),
        linker.program(),
        io.vavr.collection.List.ofAll(loader.warnings()));
  }
}
