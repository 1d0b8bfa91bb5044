package dev.alces.languages.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Term;
import dev.alces.strategies.graph.DerivationGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Function;

/**
 * A derivation graph as a document. Terms and rules stay text in each, whatever their characters. A
 * term without a step is filled in, and one whose steps are not all shown has a dashed outline.
 */
public final class Drawings {
  private Drawings() {}

  /** A {@code digraph} for Graphviz. */
  public static String dot(DerivationGraph graph, Function<Term, String> printer) {
    var captions = new Captions(graph, printer);
    var text = new StringBuilder("digraph derivations {\n");
    text.append("  node [shape=box, style=rounded];\n");
    if (!graph.isComplete()) {
      text.append("  label=").append(quoted(captions.summary)).append(";\n");
    }
    for (Captions.Box box : captions.boxes) {
      text.append("  n").append(box.index()).append(" [label=").append(quoted(box.text()));
      text.append(box.kind() == Captions.Kind.OPEN ? ", style=\"rounded,dashed\"" : "");
      text.append(box.kind() == Captions.Kind.FINAL ? ", style=\"rounded,filled\"" : "");
      text.append("];\n");
    }
    for (Captions.Arrow arrow : captions.arrows) {
      text.append("  n").append(arrow.from()).append(" -> n").append(arrow.to());
      text.append(arrow.label().isEmpty() ? "" : " [label=" + quoted(arrow.label()) + "]");
      text.append(";\n");
    }
    return text.append("}\n").toString();
  }

  /** A picture with a row for each distance from the start. Hovering shows a term or a rule. */
  public static String svg(DerivationGraph graph, Function<Term, String> printer) {
    return new Svg(new Captions(graph, printer)).text();
  }

  /** A page that needs no other file. A click on a node or an edge shows the term or the rule. */
  public static String html(DerivationGraph graph, Function<Term, String> printer) {
    var captions = new Captions(graph, printer);
    try (InputStream in = Drawings.class.getResourceAsStream("page.html")) {
      String[] parts = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).split("@@", -1);
      return parts[0]
          + Svg.escaped(captions.summary)
          + parts[1]
          + new Svg(captions).text()
          + parts[2];
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  /** Graphviz reads entities in a label, as well as backslashes. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
