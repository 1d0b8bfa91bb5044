package dev.alces.cli;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Results;
import dev.alces.strategies.explain.Explainer;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code alces explain}. */
final class ExplainCommand implements Command {
  static final long STEPS = 10_000_000;
  private static final Flag QUERY = new Flag("-e", "TERM", "a query to explain; may be repeated");

  @Override
  public String name() {
    return "explain";
  }

  @Override
  public String synopsis() {
    return "FILE -e TERM [OPTION]...";
  }

  @Override
  public String purpose() {
    return "say why the result is stuck, or why a strategy fails";
  }

  @Override
  public List<Flag> flags() {
    return List.of(QUERY, Loading.STRATEGY, Loading.WITH)
        .appendAll(Running.FLAGS)
        .appendAll(Loading.FLAGS);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    if (!arguments.has(QUERY)) {
      throw arguments.misuse("no query is given");
    }
    RunOptions options = Inspecting.bounded(Running.start(arguments, console), STEPS);
    Executable loaded = Loading.load(arguments.operands(1).headOption(), arguments);
    Option<Source> strategy = Loading.strategy(arguments);
    Script script = loaded;
    if (strategy.isDefined() || arguments.has(Loading.WITH)) {
      Strategic strategic = Loading.withStrategies(loaded, arguments);
      loaded = Loading.orMisuse(strategic.under(strategy));
      script = strategic;
    }
    Exit exit = Exit.DONE;
    for (String text : arguments.all(QUERY)) {
      exit = exit.orWorse(explain(Source.of("<query>", text), loaded, script, options, console));
    }
    return exit;
  }

  /** Explains one query of a program, whose terms the script prints. */
  Exit explain(Source text, Executable loaded, Script script, RunOptions options, Console console) {
    Term query = Inspecting.orMisuse(loaded.query(text));
    var results = new Results(console.out());
    var own = loaded.explain(query, options, results);
    console.report("warning", results.takeWarnings());
    Explainer.Report report =
        own.isDefined()
            ? Loading.orMisuse(own.get())
            : Explainer.explain(
                Inspecting.withRules(this, loaded).program(), query, options, script::print);
    return show(report, script, console);
  }

  static Exit show(Explainer.Report report, Script script, Console console) {
    for (Term result : report.result()) {
      console.print("result: " + Shapes.briefly(script::print).apply(result));
    }
    if (report.stop().isEmpty() && report.result().isEmpty()) {
      console.print("no result");
    } else if (report.stop().isEmpty() && report.explanations().isEmpty()) {
      console.print("nothing is stuck");
    }
    report.explanations().forEach(explanation -> console.print(explanation.toString()));
    report.stop().forEach(console::report);
    return report.stop().isEmpty() ? Exit.DONE : Exit.LIMIT;
  }
}
