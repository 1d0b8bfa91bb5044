package dev.alces.cli;

import dev.alces.kernel.Diagnostic;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Executable;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The options that say how a program is read, and the reading. */
final class Loading {
  private static final Flag LANG =
      new Flag("--lang", "NAME", "the program's language, whatever the file's extension is");
  private static final Flag NOTATION =
      new Flag("--notation", "NAME", "how an equation program writes terms: standard or lisp");
  private static final Flag STRICT =
      new Flag("--strict", "", "refuse rules that break one of the five restrictions");
  private static final Flag RUN_META =
      new Flag("--run-meta", "", "let a REC file run its META block through awk");

  static final List<Flag> FLAGS = List.of(LANG, NOTATION, STRICT, RUN_META);

  private Loading() {}

  /**
   * The program in the file, or else the one that {@code --lang} stands for.
   *
   * @throws Misuse if there is none, or it has errors
   */
  static Executable load(Option<String> file, Arguments arguments) {
    if (file.isEmpty() && !arguments.has(LANG)) {
      throw arguments.misuse("no program is given");
    }
    LoadOptions options = options(arguments);
    Either<List<Diagnostic>, Executable> loaded =
        file.isEmpty() ? Notations.blank(options) : Notations.load(path(file.get()), options);
    if (loaded.isLeft()) {
      throw new Misuse(loaded.getLeft());
    }
    return loaded.get();
  }

  private static LoadOptions options(Arguments arguments) {
    LoadOptions options =
        LoadOptions.defaults()
            .withStrict(arguments.has(STRICT))
            .withRunMeta(arguments.has(RUN_META));
    if (arguments.has(LANG)) {
      options = options.withNotation(arguments.text(LANG));
    }
    if (arguments.has(NOTATION)) {
      options = options.withTermSyntax(arguments.text(NOTATION));
    }
    return options;
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException invalid) {
      throw Misuse.of(
          "cannot read " + file + ": " + invalid.getReason(),
          "rename the file, or choose a locale that can spell its name");
    }
  }
}
