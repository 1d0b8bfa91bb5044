package dev.alces.spec.equations;

import net.jqwik.api.statistics.Statistics;

/** Keeps a generator honest: a property fails if a kind of case has become too rare. */
final class Coverage {
  private Coverage() {}

  static void require(String kind, double percent, boolean occurs) {
    Statistics.label(kind).collect(occurs);
    Statistics.label(kind)
        .coverage(checker -> checker.check(true).percentage(share -> share >= percent));
  }
}
