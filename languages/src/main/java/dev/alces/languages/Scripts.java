package dev.alces.languages;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.elan.Strategic;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.nio.file.Path;

/** Loads programs. Whatever is wrong with one, a missing file included, comes back as a value. */
public final class Scripts {
  private Scripts() {}

  /** The program in a file, whose extension tells its notation. */
  public static Either<List<Diagnostic>, Script> load(Path file) {
    return load(file, LoadOptions.defaults());
  }

  public static Either<List<Diagnostic>, Script> load(Path file, LoadOptions options) {
    return Either.narrow(Notations.load(file, options));
  }

  /**
   * The program in a text.
   *
   * @param notation a name such as {@code eqn} or {@code rec}
   */
  public static Either<List<Diagnostic>, Script> read(String notation, String text) {
    return read(Source.of("<text>", text), LoadOptions.defaults().withNotation(notation));
  }

  /**
   * The program in a source. Unless the options name the notation, the extension of the source's
   * name tells it. Imports are looked for in the current folder.
   */
  public static Either<List<Diagnostic>, Script> read(Source source, LoadOptions options) {
    return Either.narrow(Notations.read(source, options));
  }

  /** A script with the strategies that its own labels and symbols and the traversals give. */
  public static Either<List<Diagnostic>, StrategyScript> withStrategies(Script script) {
    return withStrategies(script, List.empty(), LoadOptions.defaults());
  }

  /**
   * A script with the strategies of further ELAN modules too.
   *
   * @param options where the imports of these modules are sought
   */
  public static Either<List<Diagnostic>, StrategyScript> withStrategies(
      Script script, Iterable<Path> modules, LoadOptions options) {
    return Either.narrow(Strategic.of(script, List.ofAll(modules), options));
  }
}
