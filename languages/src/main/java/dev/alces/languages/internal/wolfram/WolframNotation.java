package dev.alces.languages.internal.wolfram;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import io.vavr.collection.List;
import java.nio.file.Path;

/** Statements that are evaluated in order, each under the definitions made so far. */
public final class WolframNotation implements Notation {
  @Override
  public String name() {
    return "wl";
  }

  @Override
  public List<String> extensions() {
    return List.of(".wl", ".m");
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    return new WolframScript(source, folder, options);
  }

  @Override
  public Executable blank(LoadOptions options) {
    return new WolframScript(Source.of("<none>", ""), Path.of(""), options);
  }
}
