package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.Classification;
import dev.alces.kernel.Classification.Order;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.Rearrangement;
import dev.alces.kernel.internal.restrictions.Overlaps.Overlap;
import dev.alces.kernel.internal.restrictions.Sequencing.Candidate;
import dev.alces.kernel.internal.restrictions.Sequencing.Scan;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides, for each symbol, the cheapest way to match that still finds every normal form. */
public final class Orders {
  /** The order of a symbol, the reason given a printer, and its rows if they are reordered. */
  private record Decision(
      Order order,
      Function<Function<Term, String>, String> reason,
      java.util.@Nullable List<Row> rows) {}

  private final Restrictions restrictions;
  private final Lexicon lexicon;
  private final boolean unordered;
  private final java.util.List<Procedure> defined = new ArrayList<>();

  /** The symbols that are not left-sequential. */
  private final Map<Procedure, Decision> decisions = new LinkedHashMap<>();

  /** Unless the program is unordered, a symbol that is not left-sequential is tried in order. */
  public Orders(Restrictions restrictions, boolean unordered) {
    this.restrictions = restrictions;
    this.lexicon = restrictions.lexicon;
    this.unordered = unordered;
    for (Procedure procedure : lexicon.procedures()) {
      if (procedure.functor != null && procedure.primitive == null) {
        defined.add(procedure);
      }
    }
    for (Overlap overlap : restrictions.overlaps) {
      if (!overlap.agrees()) {
        decide(
            overlap.owner(),
            Order.ORDERED,
            printer -> "two left sides overlap in " + printer.apply(overlap.whole()));
      }
    }
    for (Procedure procedure : defined) {
      if (hasConditions(procedure)) {
        decide(
            procedure,
            Order.ORDERED,
            printer -> "an equation has a condition or a repeated variable");
      }
    }
    for (Overlap overlap : restrictions.overlaps) {
      if (overlap.nested()) {
        decide(
            overlap.owner(),
            Order.PARALLEL,
            printer ->
                printer.apply(overlap.whole())
                    + " matches before "
                    + printer.apply(overlap.part())
                    + " is reduced");
      }
    }
    if (!restrictions.conflicts.isEmpty()) {
      findOrders();
    }
  }

  private static boolean hasConditions(Procedure procedure) {
    for (Row row : procedure.rows) {
      boolean search = row.probes().contains(Probe.Mark.GUARD);
      if (search
          || (row.rule() != null
              && row.probes().size() > row.leftSide().size() + 1
              && !procedure.isEffectful())) {
        return true;
      }
    }
    return false;
  }

  private void decide(
      Procedure procedure, Order order, Function<Function<Term, String>, String> reason) {
    decisions.putIfAbsent(procedure, new Decision(unordered ? order : Order.ORDERED, reason, null));
  }

  private void findOrders() {
    Map<Procedure, java.util.List<Candidate>> candidates = new LinkedHashMap<>();
    for (Procedure procedure : lexicon.procedures()) {
      for (Row row : Overlaps.equationsOf(procedure)) {
        candidates
            .computeIfAbsent(procedure, key -> new ArrayList<>())
            .add(new Candidate(row, List.ofAll(row.leftSide())));
      }
    }
    for (Procedure procedure : List.ofAll(candidates.keySet())) {
      // A symbol that races looks into calls, and so does not wait for them to be root-stable.
      if (!decisions.containsKey(procedure)) {
        Overlaps.equationsOf(procedure).forEach(row -> addNested(row, candidates));
      }
    }
    candidates.forEach(
        (procedure, all) -> {
          if (!decisions.containsKey(procedure)) {
            record(procedure, new Sequencing(List.ofAll(all)));
          }
        });
  }

  private void record(Procedure procedure, Sequencing found) {
    Scan impasse = found.impasse;
    Scan departure = found.departure;
    if (impasse != null) {
      decide(
          procedure,
          Order.PARALLEL,
          printer ->
              "no open place of "
                  + printer.apply(scanned(procedure, impasse.made()))
                  + " is tested by every left side that fits it");
    } else if (departure != null || hasOverlap(procedure)) {
      Function<Function<Term, String>, String> reason =
          printer ->
              departure == null
                  ? "its left sides overlap, and their right sides agree"
                  : needed(procedure, departure, printer);
      decisions.put(
          procedure,
          new Decision(
              unordered ? Order.SEQUENTIAL : Order.ORDERED, reason, unordered ? found.rows : null));
    }
  }

  private boolean hasOverlap(Procedure procedure) {
    return List.ofAll(restrictions.overlaps).exists(overlap -> overlap.owner() == procedure);
  }

  /** Adds each subpattern of a left side that has a defined root to the candidates of that root. */
  private void addNested(Row row, Map<Procedure, java.util.List<Candidate>> candidates) {
    java.util.List<Probe.Test> tests = row.leftSide();
    for (int i = 0; i < tests.size(); i++) {
      Label label = tests.get(i).label();
      Procedure definition =
          label.kind == Label.Kind.FUNCTOR ? lexicon.entry(label.functor()).definition() : null;
      var others = definition == null ? null : candidates.get(definition);
      if (others != null) {
        others.add(new Candidate(null, below(tests, i)));
      }
    }
  }

  /** The tests below the one at an index, with its subject as their root. */
  private List<Probe.Test> below(java.util.List<Probe.Test> tests, int root) {
    Map<Expr, Expr> moved = new HashMap<>();
    var below = new ArrayList<Probe.Test>();
    for (Probe.Test test : tests.subList(root + 1, tests.size())) {
      Expr at = test.subject();
      Expr parent = at.kind == Expr.Kind.PART ? at.operands[0] : null;
      Expr movedParent = parent == null ? null : moved.get(parent);
      if (parent != tests.get(root).subject() && movedParent == null) {
        break;
      }
      moved.put(
          at,
          lexicon.positions.intern(
              movedParent == null ? Expr.argument(at.index) : at.over(movedParent)));
      below.add(new Probe.Test(Objects.requireNonNull(moved.get(at)), test.label()));
    }
    return List.ofAll(below);
  }

  private Term scanned(Procedure procedure, List<Probe.Test> made) {
    Witness.Place root = Witness.root(Objects.requireNonNull(procedure.functor));
    Witness.impose(root, made.reverse().toJavaList());
    return Witness.term(root, lexicon, true, null, null);
  }

  private String needed(Procedure procedure, Scan scan, Function<Term, String> printer) {
    Witness.Place root = Witness.root(Objects.requireNonNull(procedure.functor));
    Witness.Place place =
        Witness.next(root, scan.made().tail().reverse().toJavaList(), scan.made().head().subject());
    String term = printer.apply(Witness.term(root, lexicon, true, null, null));
    return "in "
        + term
        + ", "
        + place.subterm()
        + " is the leftmost place that every left side tests";
  }

  /** Reorders the rows of each sequential symbol, and splits those of each parallel one. */
  public void apply(Rearrangement rearrangement) {
    decisions.forEach(
        (procedure, decision) -> {
          if (decision.rows() != null) {
            rearrangement.reorder(procedure, decision.rows());
          } else if (decision.order() == Order.PARALLEL) {
            rearrangement.race(procedure);
          }
        });
  }

  public List<Classification> classify(Function<Term, String> printer) {
    var all = new ArrayList<Classification>();
    for (Procedure procedure : defined) {
      Decision decision = decisions.get(procedure);
      all.add(
          new Classification(
              (Symbol) Objects.requireNonNull(procedure.functor).head(),
              procedure.arity,
              decision == null ? Order.LEFT_SEQUENTIAL : decision.order(),
              decision == null ? "" : decision.reason().apply(printer)));
    }
    return List.ofAll(all);
  }
}
