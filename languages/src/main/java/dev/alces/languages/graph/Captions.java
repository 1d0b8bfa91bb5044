package dev.alces.languages.graph;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Advice;
import dev.alces.strategies.graph.DerivationGraph;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.function.Function;

/** The words of a drawing. All the steps between the same two terms share an arrow. */
final class Captions {
  private static final int MOST_SYMBOLS = 2_000;

  enum Kind {
    INNER,
    FINAL,
    OPEN
  }

  record Box(int index, int row, Kind kind, String text, String detail) {}

  record Arrow(int from, int to, String label, String detail) {}

  final ArrayList<Box> boxes = new ArrayList<>();
  final ArrayList<Arrow> arrows = new ArrayList<>();
  final String summary;

  Captions(DerivationGraph graph, Function<Term, String> printer) {
    var bundles = new LinkedHashMap<List<Integer>, List<DerivationGraph.Edge>>();
    var sources = new HashSet<Integer>();
    for (DerivationGraph.Edge edge : graph.edges()) {
      bundles.merge(List.of(edge.from(), edge.to()), List.of(edge), List::appendAll);
      sources.add(edge.from());
    }
    for (DerivationGraph.Node node : graph.nodes()) {
      Kind kind =
          !node.isComplete() ? Kind.OPEN : sources.contains(boxes.size()) ? Kind.INNER : Kind.FINAL;
      String text = visible(printer.apply(Shapes.abridged(node.term(), MOST_SYMBOLS)));
      String remark =
          (node.distance() == 0
                  ? "the start"
                  : Advice.count(node.distance(), "step") + " from the start")
              + (kind == Kind.FINAL ? "; no step leads on" : "")
              + (kind == Kind.OPEN ? "; not all its steps are shown" : "");
      boxes.add(new Box(boxes.size(), node.distance(), kind, text, text + "\n\n" + remark));
    }
    for (List<DerivationGraph.Edge> bundle : bundles.values()) {
      int from = bundle.head().from();
      int to = bundle.head().to();
      String label =
          bundle.flatMap(edge -> edge.rule().map(Captions::name)).distinct().mkString(", ");
      String detail =
          bundle.map(edge -> describe(edge, printer)).mkString("\n\n")
              + ("\n\nfrom " + Shapes.shortened(boxes.get(from).text(), 400))
              + ("\nto   " + Shapes.shortened(boxes.get(to).text(), 400));
      arrows.add(new Arrow(from, to, visible(label), detail));
    }
    this.summary =
        (Advice.count(boxes.size(), "term") + ", " + Advice.count(arrows.size(), "step"))
            + (graph.isComplete() ? "" : "; stopped before the end");
  }

  private static String name(Rule rule) {
    return Rules.labelOf(rule)
        .orElse(
            () ->
                rule.span().filter(at -> !Rules.isPredefined(rule)).map(at -> "line " + at.line()))
        .getOrElse(() -> headOf(rule.left()) instanceof Symbol head ? head.name() : "rule");
  }

  private static String describe(DerivationGraph.Edge edge, Function<Term, String> printer) {
    String where =
        edge.position().isEmpty() ? "the root" : "position " + edge.position().mkString(".");
    return edge.rule()
        .map(
            rule ->
                visible(Rules.textOf(rule, printer))
                    + "\n"
                    + visible(Rules.placeOf(rule).map(place -> place + ", ").getOrElse(""))
                    + ("at " + where))
        .getOrElse("a step of the strategy that no single rule makes");
  }

  /** XML has no way to write most control characters. */
  private static String visible(String text) {
    return text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", "\ufffd");
  }
}
