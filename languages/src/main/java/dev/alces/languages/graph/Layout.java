package dev.alces.languages.graph;

import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * Places the boxes in rows, after Sugiyama. A row is a distance from the start, so no arrow goes
 * down by more than one. Sweeps of the barycentre heuristic order each row, and then each box moves
 * as near to its parents as its neighbours allow.
 */
final class Layout {
  static final int HEIGHT = 30;
  static final int MARGIN = 50;

  private static final int LONGEST_TEXT = 44;
  private static final int CHARACTER = 8;
  private static final int PITCH = 92;
  private static final int GAP = 36;
  private static final int SWEEPS = 4;

  final int width;
  final int height;

  private final Captions captions;
  private final double[] centres;
  private final int[] widths;

  Layout(Captions captions) {
    this.captions = captions;
    int count = captions.boxes.size();
    this.centres = new double[count];
    this.widths = new int[count];
    var rows = new ArrayList<ArrayList<Integer>>();
    var parents = new HashMap<Integer, List<Integer>>();
    var children = new HashMap<Integer, List<Integer>>();
    for (Captions.Box box : captions.boxes) {
      if (box.row() == rows.size()) {
        rows.add(new ArrayList<>());
      }
      rows.get(box.row()).add(box.index());
      widths[box.index()] = CHARACTER * text(box).length() + 20;
    }
    for (Captions.Arrow arrow : captions.arrows) {
      if (y(arrow.to()) > y(arrow.from())) {
        parents.merge(arrow.to(), List.of(arrow.from()), List::prependAll);
        children.merge(arrow.from(), List.of(arrow.to()), List::prependAll);
      }
    }
    rows.forEach(row -> place(row, parents));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      List.ofAll(rows).reverse().forEach(row -> place(row, children));
      rows.forEach(row -> place(row, parents));
    }
    List<Integer> all = List.range(0, count);
    double left = all.map(i -> centres[i] - widths[i] / 2.0).min().getOrElse(0.0);
    all.forEach(i -> centres[i] += MARGIN - left);
    this.width = all.map(i -> x(i) + widths[i] / 2).max().getOrElse(0) + 2 * MARGIN;
    this.height = Math.max(0, rows.size() - 1) * PITCH + 2 * MARGIN;
  }

  static String text(Captions.Box box) {
    return Shapes.shortened(box.text(), LONGEST_TEXT);
  }

  int x(int box) {
    return (int) Math.round(centres[box]);
  }

  int y(int box) {
    return MARGIN + PITCH * captions.boxes.get(box).row();
  }

  int width(int box) {
    return widths[box];
  }

  /** The mean of a packing from the left and one from the right keeps the gaps of both. */
  private void place(java.util.List<Integer> row, Map<Integer, List<Integer>> neighbours) {
    for (int box : row) {
      List<Integer> near = neighbours.getOrDefault(box, List.empty());
      centres[box] = near.map(other -> centres[other]).average().getOrElse(centres[box]);
    }
    row.sort(Comparator.comparingDouble(box -> centres[box]));
    int size = row.size();
    double[] rightwards = new double[size];
    double[] leftwards = new double[size];
    for (int i = 0; i < size; i++) {
      int j = size - 1 - i;
      rightwards[i] = centres[row.get(i)];
      leftwards[j] = centres[row.get(j)];
      if (i > 0) {
        rightwards[i] = Math.max(rightwards[i], rightwards[i - 1] + spacing(row, i));
        leftwards[j] = Math.min(leftwards[j], leftwards[j + 1] - spacing(row, j + 1));
      }
    }
    for (int i = 0; i < size; i++) {
      centres[row.get(i)] = (rightwards[i] + leftwards[i]) / 2;
    }
  }

  private double spacing(java.util.List<Integer> row, int index) {
    return (widths[row.get(index - 1)] + widths[row.get(index)]) / 2.0 + GAP;
  }
}
