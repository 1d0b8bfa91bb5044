package dev.alces.languages.internal.rec;

import dev.alces.kernel.Program;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Notation;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Importer;
import io.vavr.collection.List;
import java.nio.file.Path;

/** Sorted, conditional rules that are tried in order, and terms to evaluate. */
public final class RecNotation implements Notation {
  @Override
  public String name() {
    return "rec";
  }

  @Override
  public List<String> extensions() {
    return List.of(".rec");
  }

  @Override
  public Executable load(Source source, Path folder, LoadOptions options) {
    Importer importer = Importer.of(options).inAnyCase();
    var faults = new Faults();
    var parser = new RecParser(faults, options.runMeta());
    Program.Builder program =
        faults.during(() -> parser.read(Imports.of(source, folder, importer)));
    return EquationScript.of(program, new RecSyntax(), options.strict())
        .withQueries(parser.queries(), parser.withheld());
  }
}
