package dev.alces.languages.internal.elan;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import io.vavr.collection.List;
import java.nio.file.Path;

/** Modules of rules and strategies in a syntax of their own, and logic descriptions over them. */
public final class ElanNotation implements Notation {
  @Override
  public String name() {
    return "elan";
  }

  @Override
  public List<String> extensions() {
    return List.of(".eln", ".lgi");
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    return ElanScript.load(source, folder, options, List.empty());
  }

  @Override
  public Executable blank(LoadOptions options) {
    String text = "module blank import global int list[int] string; end end";
    return load(Source.of("<blank>", text), Path.of(""), options);
  }
}
