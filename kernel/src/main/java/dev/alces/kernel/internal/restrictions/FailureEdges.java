package dev.alces.kernel.internal.restrictions;

import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Lexicon;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Completes the tries of all symbols to an Aho-Corasick automaton, and finds where it cannot be
 * annotated. A failure edge leads to the longest proper suffix of a state's string that is a state
 * too. A class of symbols makes a state stand for several strings, so it may have several.
 */
final class FailureEdges {
  /**
   * States that one scan reaches together, and that disagree on what to do next. They are the
   * alternatives of one state, or the two ends of a failure edge.
   */
  record Conflict(List<State> states, boolean nested) {}

  private final Lexicon lexicon;
  private final Map<State, Set<State>> failure = new HashMap<>();
  private final List<Conflict> conflicts = new ArrayList<>();

  FailureEdges(Lexicon lexicon) {
    this.lexicon = lexicon;
    var queue = new ArrayDeque<State>();
    for (Procedure procedure : lexicon.procedures()) {
      if (procedure.functor != null && hasEquations(procedure)) {
        queue.add(procedure.automaton().start());
      }
    }
    // Breadth first, so that every shorter string has its edges already.
    while (!queue.isEmpty()) {
      State state = queue.pop();
      if (isConsistent(state) && state.kind == State.Kind.TEST) {
        for (int i = 0; i < state.children().size(); i++) {
          State child = state.children().get(i);
          failure.put(child, follow(state, state.edges().labels().get(i)));
          queue.add(child);
        }
      }
    }
  }

  List<Conflict> conflicts() {
    return conflicts;
  }

  /** Where the state's failure edges lead. None means the start state. */
  Set<State> from(State state) {
    return failure.getOrDefault(state, Set.of());
  }

  private static boolean hasEquations(Procedure procedure) {
    return !procedure.rows.isEmpty() && procedure.rows.get(0).rule() != null;
  }

  private boolean isConsistent(State state) {
    var alternatives = new ArrayList<State>();
    for (State other = state; other != null && other.rule != null; other = other.alternative()) {
      alternatives.add(other);
    }
    if (alternatives.size() > 1 || (state.kind != State.Kind.TEST && matchesTwoRules(state))) {
      conflicts.add(new Conflict(alternatives, false));
      return false;
    }
    for (State suffix : from(state)) {
      if (!Move.of(state).agreesWith(Move.of(suffix))) {
        conflicts.add(new Conflict(List.of(state, suffix), true));
        return false;
      }
    }
    return true;
  }

  private static boolean matchesTwoRules(State state) {
    for (Row row : state.rows) {
      if (row.rule() != null && row.rule() != state.rule) {
        return true;
      }
    }
    return false;
  }

  /** The failure edges of the state that a label leads to from this one. */
  private Set<State> follow(State state, Label label) {
    Set<State> reached = new LinkedHashSet<>();
    var exhausted = new ArrayDeque<>(List.of(state));
    while (!exhausted.isEmpty()) {
      Set<State> suffixes = from(exhausted.pop());
      if (suffixes.isEmpty() && label.kind == Label.Kind.FUNCTOR) {
        Procedure definition = lexicon.entry(label.functor()).definition();
        if (definition != null && hasEquations(definition)) {
          reached.add(definition.automaton().start());
        }
      }
      for (State suffix : suffixes) {
        boolean covered = false;
        List<Label> edges = suffix.edges().labels();
        for (int i = 0; i < edges.size(); i++) {
          covered |= edges.get(i).covers(label);
          if (edges.get(i).covers(label) || label.covers(edges.get(i))) {
            reached.add(suffix.children().get(i));
          }
        }
        if (!covered) {
          exhausted.add(suffix);
        }
      }
    }
    return reached;
  }
}
