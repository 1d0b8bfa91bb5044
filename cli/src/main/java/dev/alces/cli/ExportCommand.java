package dev.alces.cli;

import dev.alces.kernel.Term;
import dev.alces.languages.export.Export;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import io.vavr.collection.List;

/** {@code alces export}. */
final class ExportCommand implements Command {
  private enum Target {
    MAUDE,
    ARI
  }

  private static final Flag TO = new Flag("--to", "maude|ari", "the other tool's format");
  private static final Flag QUERY =
      new Flag("-e", "TERM", "a term for Maude to reduce, in place of the file's; may be repeated");

  @Override
  public String name() {
    return "export";
  }

  @Override
  public String synopsis() {
    return "FILE --to maude|ari [OPTION]...";
  }

  @Override
  public String purpose() {
    return "write the rules for another tool";
  }

  @Override
  public List<Flag> flags() {
    return List.of(TO, QUERY).appendAll(Loading.FLAGS);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    if (!arguments.has(TO)) {
      throw arguments.misuse("no format is given");
    }
    Target target = arguments.choice(TO, Target.values());
    if (target == Target.ARI && arguments.has(QUERY)) {
      throw Misuse.of("the ARI format has no queries", "leave out -e");
    }
    Executable script = Inspecting.load(this, arguments);
    List<Term> queries = arguments.all(QUERY).map(text -> Inspecting.term(script, text));
    if (queries.isEmpty() && script instanceof EquationScript equations) {
      queries = equations.queries();
      console.report("warning", target == Target.MAUDE ? equations.withheld() : List.empty());
    }
    console
        .out()
        .write(
            Loading.orMisuse(
                target == Target.MAUDE ? Export.toMaude(script, queries) : Export.toAri(script)));
    return Exit.DONE;
  }
}
