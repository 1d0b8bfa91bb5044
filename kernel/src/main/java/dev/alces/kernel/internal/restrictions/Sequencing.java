package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Row;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an order in which one symbol's arguments can be scanned, so that every position tested
 * is an index in Huet and Lévy's sense: each left side that can still match has a symbol there.
 * Testing an index leaves subsets of the left sides, so any choice among indices is as good as any.
 *
 * <p>Where another left side nests this symbol, that subpattern takes part too. It matches a
 * root-stable term, which the scan must recognise without reducing anything that it does not need.
 */
final class Sequencing {
  /** Classes of symbols can split a row many times over. Past this, the search gives up. */
  private static final int MOST_ROWS = 200_000;

  /**
   * A left side, with the tests that are still to be made.
   *
   * @param row null for a nested subpattern
   */
  record Candidate(@Nullable Row row, List<Probe.Test> tests) {}

  /** The tests so far, the last first, and the left sides that they leave. */
  record Scan(List<Probe.Test> made, List<Candidate> candidates) {}

  /** The rows with their tests in the order found. */
  final java.util.List<Row> rows = new ArrayList<>();

  /** Where the order first differs from left to right, and the test that it makes there. */
  @Nullable Scan departure;

  /** Where no index is left, if there is no order. */
  @Nullable Scan impasse;

  Sequencing(List<Candidate> candidates) {
    var scans = new ArrayDeque<Scan>();
    scans.push(new Scan(List.empty(), candidates));
    while (!scans.isEmpty() && impasse == null) {
      Scan scan = scans.pop();
      Candidate matched =
          scan.candidates().find(c -> c.tests().isEmpty() && c.row() != null).getOrNull();
      List<Candidate> open = scan.candidates().filter(c -> !c.tests().isEmpty());
      if (matched != null && matched.row() != null) {
        rows.add(reordered(matched.row(), scan.made()));
      } else if (open.exists(c -> c.row() != null)) {
        Expr index = index(open);
        if (index == null || rows.size() > MOST_ROWS) {
          impasse = scan;
        } else {
          branch(scan, open, index).reverse().forEach(scans::push);
        }
      }
    }
  }

  private static Row reordered(Row row, List<Probe.Test> made) {
    var probes = new ArrayList<Probe>(made.reverse().toJavaList());
    probes.addAll(row.probes().subList(row.leftSide().size(), row.probes().size()));
    return row.with(probes, row.result());
  }

  /** The leftmost position that all test. A parent precedes its children, so it is in view. */
  private static @Nullable Expr index(List<Candidate> candidates) {
    for (Probe.Test test : candidates.head().tests()) {
      if (candidates.forAll(other -> labelAt(other, test.subject()) != null)) {
        return test.subject();
      }
    }
    return null;
  }

  private List<Scan> branch(Scan scan, List<Candidate> open, Expr index) {
    Map<Label, java.util.List<Candidate>> along = new LinkedHashMap<>();
    for (Candidate candidate : open) {
      along.putIfAbsent(Objects.requireNonNull(labelAt(candidate, index)), new ArrayList<>());
    }
    for (Candidate candidate : open) {
      Label own = Objects.requireNonNull(labelAt(candidate, index));
      var rest =
          new Candidate(
              candidate.row(), candidate.tests().removeFirst(test -> test.subject() == index));
      for (Label label : own.isClass() ? along.keySet() : Set.of(own)) {
        if (own.covers(label)) {
          Objects.requireNonNull(along.get(label)).add(rest);
        }
      }
    }
    // A row for a class must come after those for its members, which it would otherwise hide.
    List<Scan> branches =
        List.ofAll(along.entrySet())
            .sortBy(edge -> edge.getKey().kind)
            .map(
                edge ->
                    new Scan(
                        scan.made().prepend(new Probe.Test(index, edge.getKey())),
                        List.ofAll(edge.getValue())));
    if (departure == null && open.exists(c -> c.tests().head().subject() != index)) {
      departure = branches.head();
    }
    return branches;
  }

  private static @Nullable Label labelAt(Candidate candidate, Expr position) {
    for (Probe.Test test : candidate.tests()) {
      if (test.subject() == position) {
        return test.label();
      }
    }
    return null;
  }
}
