package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.restrictions.FailureEdges.Conflict;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The critical pairs of a program. Each makes a conflict, so a program without one is not searched.
 */
final class Overlaps {
  /**
   * Two left sides that apply to one term, the inner at or below the outer's root.
   *
   * @param agrees whether both steps give the same term
   */
  record Overlap(
      Procedure owner,
      Row outer,
      Row inner,
      boolean nested,
      Term whole,
      Term part,
      boolean agrees) {}

  /**
   * Overlaps can be quadratic in number. This many of one symbol show that it is not orthogonal.
   */
  private static final int MOST_DISAGREEING = 20;

  private final Lexicon lexicon;
  private final List<Overlap> found = new ArrayList<>();
  private int disagreeing;

  private Overlaps(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  static List<Overlap> of(Lexicon lexicon, List<Conflict> conflicts) {

    Set<Procedure> atRoot = new HashSet<>();
    for (Conflict conflict : conflicts) {
      atRoot.add(conflict.states().get(0).automaton.procedure);
    }
    var overlaps = new Overlaps(lexicon);
    // A conflict hides those behind it, so any left side may nest a symbol that has one.
    for (Procedure procedure : conflicts.isEmpty() ? List.<Procedure>of() : lexicon.procedures()) {
      overlaps.disagreeing = 0;
      List<Row> rows = equationsOf(procedure);
      for (int i = 0; i < rows.size() && overlaps.disagreeing < MOST_DISAGREEING; i++) {
        overlaps.search(
            procedure,
            rows.get(i),
            atRoot.contains(procedure) ? rows.subList(i + 1, rows.size()) : List.of());
      }
    }
    return overlaps.found;
  }

  /** The rows that stand for a symbol's equations, its own and the predefined. */
  static List<Row> equationsOf(Procedure procedure) {
    var rows = new ArrayList<Row>();
    for (Row row : procedure.rows) {
      if (procedure.functor != null && row.rule() != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  private void search(Procedure owner, Row outer, List<Row> later) {
    List<Witness.Place> places = placesOf(owner, outer);
    for (int i = 0; i < places.size(); i++) {
      Functor functor = places.get(i).functor();
      Procedure definition = functor == null ? null : lexicon.entry(functor).definition();
      List<Row> rivals = definition == null ? List.of() : i == 0 ? later : equationsOf(definition);
      for (Row inner : rivals) {
        if (disagreeing < MOST_DISAGREEING && Witness.admits(places.get(i), inner.leftSide())) {
          add(owner, outer, inner, i);
        }
      }
    }
  }

  /** The root of a left side, and then the place of each of its tests. */
  private static List<Witness.Place> placesOf(Procedure owner, Row row) {
    Witness.Place root = Witness.root(Objects.requireNonNull(owner.functor));
    var places = new ArrayList<>(List.of(root));
    places.addAll(Witness.impose(root, row.leftSide()));
    return places;
  }

  private void add(Procedure owner, Row outer, Row inner, int at) {
    if (at == 0 && outer.rule() == inner.rule() && outer.leftSide().equals(inner.leftSide())) {
      return;
    }
    List<Witness.Place> places = placesOf(owner, outer);
    Witness.Place root = places.get(0);
    Witness.Place place = places.get(at);
    Witness.impose(place, inner.leftSide());
    Term general = Witness.term(root, lexicon, false, null, null);
    Term byOuter = reduct(outer, general);
    Term byInner = reduct(inner, place.subterm());
    boolean agrees =
        byOuter != null
            && byInner != null
            && byOuter.equals(Witness.term(root, lexicon, false, place, byInner));
    Term whole = Witness.term(root, lexicon, true, null, null);
    found.add(new Overlap(owner, outer, inner, at > 0, whole, place.subterm(), agrees));
    disagreeing += agrees ? 0 : 1;
  }

  /** Null where the left side alone does not tell. */
  private static @Nullable Term reduct(Row row, Term redex) {
    Rule rule = Objects.requireNonNull(row.rule());
    var matches = Matcher.syntactic().matches(rule.left(), redex, Substitution.empty());
    return row.origin() == Row.Origin.EQUATION && rule.clauses().isEmpty() && matches.hasNext()
        ? matches.next().apply(rule.right())
        : null;
  }
}
