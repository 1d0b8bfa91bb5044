package dev.alces.kernel.internal.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The trie of one procedure's rows. Neighbouring rows share a state for as long as they make the
 * same moves, so its size is that of the rules and their order is kept.
 */
public final class Automaton {
  public final Procedure procedure;

  /** In preorder: a state, all that lies behind its edges, then its alternative. */
  public final List<State> states = new ArrayList<>();

  /** The number of slots that a call starts with. */
  public final int frameSize;

  private Automaton(Procedure procedure, List<Row> rows) {
    this.procedure = procedure;
    var unvisited = new ArrayDeque<State>();
    unvisited.push(alternatives(rows, 0, null));
    while (!unvisited.isEmpty()) {
      State state = unvisited.pop();
      state.index = states.size();
      states.add(state);
      if (state.kind == State.Kind.TEST) {
        state.edges = edges(state);
      } else if (state.kind != State.Kind.RETURN) {
        state.next = alternatives(state.rows, state.depth + 1, state.otherwise);
      }
      if (state.alternative != null) {
        unvisited.push(state.alternative);
      }
      List<State> children = state.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        unvisited.push(children.get(i));
      }
    }
    this.frameSize = Schedule.assignSlots(procedure, states);
  }

  public static Automaton of(Procedure procedure, List<Row> rows) {
    return new Automaton(procedure, rows);
  }

  public State start() {
    return states.get(0);
  }

  /** One state for each run of rows that agree on their next move. Gives the first. */
  private State alternatives(List<Row> rows, int depth, @Nullable State otherwise) {
    State first = null;
    State last = null;
    int from = 0;
    do {
      Probe probe = probeAt(rows.get(from), depth);
      int to = from + 1;
      while (to < rows.size() && sameMove(probe, probeAt(rows.get(to), depth))) {
        to++;
      }
      var run = to - from == rows.size() ? rows : List.copyOf(rows.subList(from, to));
      var state = new State(kindOf(probe), this, run, depth);
      state.otherwise = otherwise;
      if (first == null || last == null) {
        first = state;
      } else {
        last.alternative = state;
        last.otherwise = state;
      }
      last = state;
      from = to;
    } while (from < rows.size() && last.kind != State.Kind.RETURN);
    return first;
  }

  /** A row whose label is a class goes along every edge that the class covers. */
  private Edges edges(State state) {
    Map<Label, List<Row>> exact = new LinkedHashMap<>();
    Map<Label, List<Row>> classes = new LinkedHashMap<>();
    for (Row row : state.rows) {
      Label label = labelAt(row, state.depth);
      (label.isClass() ? classes : exact).putIfAbsent(label, new ArrayList<>(1));
    }
    Map<Label, List<Row>> all = exact;
    for (Label label :
        List.of(Label.NONZERO, Label.INTEGER, Label.ATOM, Label.LITERAL, Label.ANY)) {
      if (classes.containsKey(label)) {
        all.put(label, classes.get(label));
      }
    }
    for (Row row : state.rows) {
      Label label = labelAt(row, state.depth);
      for (Label edge : label.isClass() ? all.keySet() : List.of(label)) {
        List<Row> along = all.get(edge);
        if (along != null && label.covers(edge)) {
          along.add(row);
        }
      }
    }
    var targets = new ArrayList<State>();
    for (List<Row> along : all.values()) {
      targets.add(alternatives(along, state.depth + 1, state.otherwise));
    }
    return new Edges(all.keySet().toArray(new Label[0]), targets.toArray(new State[0]));
  }

  private static @Nullable Probe probeAt(Row row, int depth) {
    return depth < row.probes().size() ? row.probes().get(depth) : null;
  }

  private static Label labelAt(Row row, int depth) {
    return ((Probe.Test) row.probes().get(depth)).label();
  }

  private static boolean sameMove(@Nullable Probe one, @Nullable Probe other) {
    if (one instanceof Probe.Test a && other instanceof Probe.Test b) {
      return a.subject() == b.subject()
          && (a.label().kind == Label.Kind.ANY) == (b.label().kind == Label.Kind.ANY);
    }
    return one instanceof Probe.Mark mark && mark == other;
  }

  private static State.Kind kindOf(@Nullable Probe probe) {
    if (probe instanceof Probe.Mark mark) {
      return switch (mark) {
        case STEP -> State.Kind.STEP;
        case COUNT -> State.Kind.COUNT;
        case GUARD -> State.Kind.GUARD;
      };
    }
    return probe == null ? State.Kind.RETURN : State.Kind.TEST;
  }
}
