package dev.alces.languages.eqn;

import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import dev.alces.languages.internal.syntax.Faults;
import io.vavr.collection.List;
import java.nio.file.Path;

/** The equation language. Its programs must meet the five restrictions. */
public final class EqnNotation implements Notation {
  @Override
  public String name() {
    return "eqn";
  }

  @Override
  public List<String> extensions() {
    return List.of(".eqn");
  }

  @Override
  public List<String> termSyntaxes() {
    return List.of("standard", "lisp");
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    var faults = new Faults();
    var parser = new EqnParser(new EqnScanner(source), faults);
    EqnSyntax syntax = faults.during(() -> parser.read(options.termSyntax()));
    return EquationScript.of(parser.program(), syntax, /* strict= */ true);
  }
}
