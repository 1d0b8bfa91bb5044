package dev.alces.languages.internal.endymion;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.endymion.syntax.Parser;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import io.vavr.collection.List;
import java.nio.file.Path;

/** Statements that are expanded and evaluated in order, each under the macros defined so far. */
public final class EndymionNotation implements Notation {
  @Override
  public String name() {
    return "edy";
  }

  @Override
  public List<String> extensions() {
    return List.of(".edy");
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    return new EndymionScript(Parser.statements(source), options);
  }

  @Override
  public Executable blank(LoadOptions options) {
    return load(Source.of("<none>", ""), Path.of(""), options);
  }
}
