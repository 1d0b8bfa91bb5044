package dev.alces.strategies.explain;

import io.vavr.collection.List;

/** An explanation of why something did not apply, and how close it came: the higher the closer. */
record Finding(int closeness, Explanation explanation) {
  /** Not even the symbol at the root was right. */
  static final int FAR = -1_000_000;

  /** The pattern matched. Each clause that held adds one. */
  static final int MATCHED = 1_000_000;

  private static final int SHOWN = 3;

  static Finding of(int closeness, String text) {
    return new Finding(closeness, Explanation.of(text));
  }

  /** A statement, accounted for by the closest of the findings. The noun is what each is about. */
  static Finding because(String text, List<Finding> findings, String noun) {
    List<Finding> ranked = findings.sortBy(finding -> -finding.closeness);
    int best = ranked.isEmpty() ? FAR : ranked.head().closeness;
    List<Finding> shown = ranked.filter(each -> each.closeness > FAR || best == FAR).take(SHOWN);
    List<Explanation> reasons = shown.map(Finding::explanation);
    int others = ranked.size() - shown.size();
    if (others > 0) {
      String count = others + " other " + noun + (others == 1 ? " is" : "s are");
      reasons = reasons.append(Explanation.of(count + " no closer"));
    }
    return new Finding(best, Explanation.of(text, reasons));
  }
}
