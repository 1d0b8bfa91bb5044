package dev.alces.languages;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.elan.Strategic;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Path;

/**
 * Loads programs. Whatever is wrong with one comes back as at least one diagnostic: a missing file
 * too, and a program that does not fit in the heap. Several threads may load at once.
 */
public final class Scripts {
  private Scripts() {}

  /** The program in a file, whose extension tells its language. */
  public static Either<List<Diagnostic>, Script> load(Path file) {
    return load(file, LoadOptions.defaults());
  }

  /**
   * The program in a file, which may be in UTF-8, UTF-16 or Windows-1252. Imports are looked for in
   * its folder.
   */
  public static Either<List<Diagnostic>, Script> load(Path file, LoadOptions options) {
    try {
      return Either.narrow(Notations.load(file, options));
    } catch (OutOfMemoryError full) {
      return tooLarge(file.toString());
    }
  }

  /**
   * The program in a text.
   *
   * @param language a {@linkplain LoadOptions#withLanguage name} such as {@code eqn} or {@code rec}
   */
  public static Either<List<Diagnostic>, Script> read(String language, String text) {
    return read(Source.of("<text>", text), LoadOptions.defaults().withLanguage(language));
  }

  /**
   * The program in a source. Unless the options name the language, the extension of the source's
   * name tells it. Imports are looked for in the current folder.
   */
  public static Either<List<Diagnostic>, Script> read(Source source, LoadOptions options) {
    try {
      return Either.narrow(Notations.read(source, options));
    } catch (OutOfMemoryError full) {
      return tooLarge(source.name());
    }
  }

  /**
   * A script with the strategies that its own labels and symbols and the traversals give. It must
   * be in the language {@code eqn}, {@code rec} or {@code elan}.
   */
  public static Either<List<Diagnostic>, StrategyScript> withStrategies(Script script) {
    return withStrategies(script, List.empty(), LoadOptions.defaults());
  }

  /**
   * A script with the strategies of further ELAN modules too. An ELAN script is loaded again with
   * them, as one program: it may open files only if both sets of options allow that, and a
   * confinement given here takes the place of its own.
   *
   * @param modules several files, or a single one
   * @param options where the imports of these modules are sought, and what the modules may touch
   */
  public static Either<List<Diagnostic>, StrategyScript> withStrategies(
      Script script, Iterable<Path> modules, LoadOptions options) {
    try {
      return Either.narrow(Strategic.of(script, LoadOptions.paths(modules), options));
    } catch (OutOfMemoryError full) {
      return tooLarge("the program with its strategies");
    }
  }

  private static <T> Either<List<Diagnostic>, T> tooLarge(String what) {
    return Either.left(
        List.of(
            Diagnostic.of(Option.none(), "there is not enough memory to load " + what)
                .withFix("give the JVM a larger heap with -Xmx")));
  }
}
