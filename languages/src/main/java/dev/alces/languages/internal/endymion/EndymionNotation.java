package dev.alces.languages.internal.endymion;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.endymion.syntax.Parser;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.nio.file.Path;

/** Statements that are expanded and evaluated in order, each under the macros defined so far. */
public final class EndymionNotation implements Notation {
  @Override
  public String name() {
    return "edy";
  }

  @Override
  public io.vavr.collection.List<String> extensions() {
    return io.vavr.collection.List.of(".edy");
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    if (options.strict()) {
      throw Rejection.of(
          Option.none(),
          "the five restrictions do not apply to an edy program",
          "leave out --strict");
    }
    return new EndymionScript(Parser.statements(source));
  }

  @Override
  public Executable blank(LoadOptions options) {
    return load(Source.of("<none>", ""), Path.of(""), options);
  }
}
