package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/** The equation language. Its equations are a set: their order means nothing. */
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
  public boolean hasTermNotations() {
    return true;
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    String name = options.termNotation().getOrNull();
    Dialect asked =
        name == null ? null : Dialects.named(name, Option.none(), options.ownTermNotations());
    var faults = new Faults();
    EqnParser main = faults.during(() -> new EqnFiles(options, faults).read(source, folder, asked));
    EqnSyntax syntax =
        asked == null ? main.syntax() : new EqnSyntax(main.syntax().signature(), asked);
    var script = EquationScript.of(main.program().unordered(), syntax, options.strict());
    List<Diagnostic> overlaps = script.program().overlaps(script::print);
    if (!overlaps.isEmpty()) {
      throw new Rejection(overlaps);
    }
    return script;
  }
}
