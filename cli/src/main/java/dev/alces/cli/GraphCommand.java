package dev.alces.cli;

import dev.alces.kernel.Application;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.graph.Drawings;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.text.Advice;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.graph.DerivationGraph;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code alces graph}. */
final class GraphCommand implements Command {
  private enum Format {
    DOT,
    SVG,
    HTML
  }

  private static final int NODES = 200;
  private static final long STEPS = 10_000_000;

  private static final Flag QUERY = new Flag("-e", "TERM", "the term to start from");
  private static final Flag STRATEGY =
      new Flag("--strategy", "S", "what makes one step, in place of any rule anywhere");
  private static final Flag FORMAT =
      new Flag("--format", "dot|svg|html", "the form of the drawing; dot by default");
  private static final Flag MAX_NODES =
      new Flag("--max-nodes", "N", "stop at N terms, in place of " + NODES);

  @Override
  public String name() {
    return "graph";
  }

  @Override
  public String synopsis() {
    return "FILE -e TERM [OPTION]...";
  }

  @Override
  public String purpose() {
    return "draw the terms that steps of a strategy reach";
  }

  @Override
  public List<Flag> flags() {
    return List.of(QUERY, STRATEGY, FORMAT, MAX_NODES, Loading.WITH)
        .appendAll(Running.FLAGS)
        .appendAll(Loading.FLAGS);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    if (!arguments.has(QUERY)) {
      throw arguments.misuse("no term is given");
    }
    if (arguments.all(QUERY).size() > 1) {
      throw arguments.misuse("a graph starts from one term, but -e is repeated");
    }
    Format format = arguments.has(FORMAT) ? arguments.choice(FORMAT, Format.values()) : Format.DOT;
    long most = arguments.has(MAX_NODES) ? arguments.count(MAX_NODES, 1) : NODES;
    RunOptions options = Inspecting.bounded(Running.start(arguments, console), STEPS);
    Strategic strategic = Loading.withStrategies(Inspecting.load(this, arguments), arguments);
    Term start;
    Strategy step;
    if (arguments.has(STRATEGY)) {
      Source text = Source.of("<strategy>", arguments.text(STRATEGY));
      Executable steered = Loading.orMisuse(strategic.under(Option.some(text)));
      var query =
          (Application)
              Inspecting.orMisuse(steered.query(Source.of("<query>", arguments.text(QUERY))));
      step = Strategy.of(query.argument(0));
      start = query.argument(1);
    } else {
      start = Inspecting.term(strategic, arguments.text(QUERY));
      step = DerivationGraph.anyStep(strategic.program());
    }
    DerivationGraph graph =
        Inspecting.orMisuse(
            DerivationGraph.explore(
                strategic.program(),
                step,
                start,
                (int) Math.min(most, Integer.MAX_VALUE),
                options));
    console
        .out()
        .write(
            switch (format) {
              case DOT -> Drawings.dot(graph, strategic::print);
              case SVG -> Drawings.svg(graph, strategic::print);
              case HTML -> Drawings.html(graph, strategic::print);
            });
    for (Stop stop : graph.stop()) {
      console.report(stop);
      return Exit.LIMIT;
    }
    if (!graph.isComplete()) {
      console.message(
          "alces: warning: the graph stops at "
              + Advice.count(graph.nodes().size(), "term")
              + "; the dashed ones have further steps\n  fix: raise --max-nodes");
    }
    return graph.nodes().isEmpty() ? Exit.NO_RESULT : Exit.DONE;
  }
}
