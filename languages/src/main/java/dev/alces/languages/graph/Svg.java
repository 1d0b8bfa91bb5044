package dev.alces.languages.graph;

import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import java.util.Locale;

/** Writes a laid-out graph. The details of each box and arrow are its {@code title}. */
final class Svg {
  private static final String DEFINITIONS =
      """
      <style>
      text { font: 13px ui-monospace, Menlo, Consolas, monospace; text-anchor: middle; fill: #1c2430; }
      .node rect { fill: #fff; stroke: #55627a; stroke-width: 1.2; }
      .node.start rect { stroke-width: 2.5; }
      .node.final rect { fill: #dcf3e0; stroke: #2e7d45; }
      .node.open rect { stroke-dasharray: 5 3; }
      .edge path { fill: none; stroke: #7d889c; stroke-width: 1.2; marker-end: url(#tip); }
      .edge.back path { stroke: #bcc4d2; }
      .edge .reach { stroke: transparent !important; stroke-width: 12 !important; marker-end: none; }
      .edge text { font-size: 11px; fill: #2757a8; stroke: #fff; stroke-width: 4; paint-order: stroke; }
      </style>
      <marker id="tip" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="9" markerHeight="9" \
      markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L10 5L0 10z" fill="#7d889c"/></marker>
      <rect width="100%" height="100%" fill="#fff"/>
      """;

  private final Captions captions;
  private final Layout layout;
  private final StringBuilder out = new StringBuilder();

  Svg(Captions captions) {
    this.captions = captions;
    this.layout = new Layout(captions);
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  String text() {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("width", layout.width);
    attribute("height", layout.height);
    attribute("viewBox", "0 0 " + layout.width + " " + layout.height);
    out.append(">\n<desc>").append(escaped(captions.summary)).append("</desc>\n");
    out.append(DEFINITIONS);
    captions.arrows.forEach(this::arrow);
    captions.boxes.forEach(this::box);
    return out.append("</svg>\n").toString();
  }

  private void box(Captions.Box box) {
    int index = box.index();
    out.append("<g");
    String kind = box.kind().name().toLowerCase(Locale.ROOT);
    attribute("class", "node " + kind + (index == 0 ? " start" : ""));
    attribute("data-node", index);
    out.append("><title>").append(escaped(box.detail())).append("</title><rect");
    attribute("x", layout.x(index) - layout.width(index) / 2);
    attribute("y", layout.y(index) - Layout.HEIGHT / 2);
    attribute("width", layout.width(index));
    attribute("height", Layout.HEIGHT);
    out.append(" rx=\"7\"/>");
    label(layout.x(index), layout.y(index) + 4, Layout.text(box));
  }

  /** A cubic curve: straight down, over the top of a row, round a corner, or up with a bow. */
  private void arrow(Captions.Arrow arrow) {
    int half = Layout.HEIGHT / 2;
    int x0 = layout.x(arrow.from());
    int y0 = layout.y(arrow.from());
    int x1 = layout.x(arrow.to());
    int y1 = layout.y(arrow.to());
    int start = x0 + toward(x1 - x0, arrow.from());
    int end = x1 + toward(x0 - x1, arrow.to());
    int[] curve;
    if (arrow.from() == arrow.to()) {
      int side = x0 + layout.width(arrow.from()) / 2;
      curve = new int[] {side, y0, side + 36, y0, side + 10, y0 - 48, side - 8, y0 - half};
    } else if (y1 > y0) {
      int third = (end - start) / 3;
      curve =
          new int[] {
            start, y0 + half, start + third, y0 + 40, end - third, y1 - 40, end, y1 - half
          };
    } else if (y1 == y0) {
      int way = x1 > x0 ? -1 : 1;
      int edge = y0 + way * half;
      curve = new int[] {start, edge, start, edge + way * 30, end, edge + way * 30, end, edge};
    } else {
      int bow = 50 + (y0 - y1) / 8;
      curve =
          new int[] {
            start + 8, y0 - half, start + bow, y0 - 45, end + bow, y1 + 45, end + 8, y1 + half
          };
    }
    List<Integer> points = List.ofAll(curve);
    String path = "M" + points.take(2).mkString(" ") + "C" + points.drop(2).mkString(" ");
    out.append("<g");
    attribute("class", y1 > y0 ? "edge" : "edge back");
    attribute("data-from", arrow.from());
    attribute("data-to", arrow.to());
    out.append("><title>").append(escaped(arrow.detail())).append("</title>");
    out.append("<path d=\"").append(path).append("\"/>");
    out.append("<path class=\"reach\" d=\"").append(path).append("\"/>");
    label(middle(curve, 0), middle(curve, 1) + 4, Shapes.shortened(arrow.label(), 24));
  }

  /** Arrows leave a box on the side that they go to. */
  private int toward(int distance, int box) {
    int reach = layout.width(box) / 2 - 12;
    return Math.max(-reach, Math.min(reach, distance / 4));
  }

  private static int middle(int[] curve, int axis) {
    return (curve[axis] + 3 * curve[axis + 2] + 3 * curve[axis + 4] + curve[axis + 6]) / 8;
  }

  private void label(int x, int y, String text) {
    out.append("<text");
    attribute("x", x);
    attribute("y", y);
    out.append('>').append(escaped(text)).append("</text></g>\n");
  }

  /** The value is never the user's text. */
  private void attribute(String name, Object value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }
}
