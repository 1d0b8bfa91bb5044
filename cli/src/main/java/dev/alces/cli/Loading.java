package dev.alces.cli;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;

/** The options that say how a program is read, and the reading. */
final class Loading {
  static final Flag LANG =
      new Flag(
          "--lang",
          String.join("|", Notations.names()),
          "the program's language, whatever the file's extension is");
  private static final Flag NOTATION =
      new Flag(
          "--notation",
          "standard|lisp|lambda",
          "how an equation program writes terms; or a notation of your own");
  private static final Flag STRICT =
      new Flag("--strict", "", "refuse rules that break one of the five restrictions");
  private static final Flag RUN_META =
      new Flag("--run-meta", "", "let a REC file run its META block through awk");

  private static final Flag SPEC =
      new Flag("--spec", "FILE", "the specification of an ELAN logic description");
  private static final Flag LIBRARY =
      new Flag("-l", "FOLDER", "a further folder to import from; may be repeated");
  private static final Flag ALLOW_IO = new Flag("--allow-io", "", "let an ELAN program open files");

  private static final Flag CONFINE =
      new Flag("--confine-imports", "", "import only from the program's folder and those of -l");
  static final Flag STRATEGY =
      new Flag("--strategy", "S", "apply S to each query, in place of the default strategy");
  static final Flag WITH =
      new Flag("--with", "MODULE", "an ELAN module of further strategies; may be repeated");

  static final List<Flag> FLAGS =
      List.of(LANG, NOTATION, SPEC, LIBRARY, STRICT, RUN_META, ALLOW_IO, CONFINE);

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
    return orMisuse(
        file.isEmpty()
            ? Notations.blank(options)
            : Notations.load(Spellings.path(file.get()), options));
  }

  /**
   * A program with the modules of {@link #WITH}, for which strategies can be read.
   *
   * @throws Misuse if they have errors
   */
  static Strategic withStrategies(Executable script, Arguments arguments) {
    return orMisuse(Strategic.of(script, paths(arguments.all(WITH)), options(arguments)));
  }

  /** The text of {@link #STRATEGY}, if it is given. */
  static Option<Source> strategy(Arguments arguments) {
    return arguments.all(STRATEGY).lastOption().map(text -> Source.of("<strategy>", text));
  }

  static <T> T orMisuse(Either<List<Diagnostic>, T> loaded) {
    if (loaded.isLeft()) {
      throw new Misuse(loaded.getLeft());
    }
    return loaded.get();
  }

  private static LoadOptions options(Arguments arguments) {
    LoadOptions options =
        LoadOptions.defaults()
            .withStrict(arguments.has(STRICT))
            .withRunMeta(arguments.has(RUN_META))
            .withAllowIo(arguments.has(ALLOW_IO))
            .withLibraries(paths(arguments.all(LIBRARY)));
    if (arguments.has(CONFINE)) {
      options =
          options.withImportsConfinedTo(
              arguments.file().map(file -> Spellings.path(file).resolveSibling("")).toList());
    }
    if (arguments.has(SPEC)) {
      options = options.withSpecification(Spellings.path(arguments.text(SPEC)));
    }
    if (arguments.has(LANG)) {
      options = options.withLanguage(arguments.text(LANG));
    }
    if (arguments.has(NOTATION)) {
      options = options.withTermNotation(arguments.text(NOTATION));
    }
    return options;
  }

  private static List<Path> paths(List<String> files) {
    return files.isEmpty() ? List.empty() : files.map(Spellings::path);
  }
}
