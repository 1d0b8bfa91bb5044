package dev.alces.languages.internal.session;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/** A language in which programs are written. It is made at every start, so it holds no state. */
public interface Notation {
  /** The value of {@code --lang}. */
  String name();

  /** In lower case, with the dot. */
  List<String> extensions();

  /** Whether it heeds {@code --notation}. If not, the only value allowed is {@code standard}. */
  default boolean hasTermNotations() {
    return false;
  }

  /**
   * Reads and checks a program.
   *
   * @param folder where its imports are
   * @throws Rejection if it is not fit to run
   */
  Executable load(Source source, Path folder, LoadOptions options);

  /**
   * The program that stands in for a file.
   *
   * @throws Rejection if the notation has none
   */
  default Executable blank(LoadOptions options) {
    throw Rejection.of(
        Option.none(), "the language " + name() + " needs a program", "name the program's file");
  }
}
