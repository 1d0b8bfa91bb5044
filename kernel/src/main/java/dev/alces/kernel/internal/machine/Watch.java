package dev.alces.kernel.internal.machine;

import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.Probe;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Follows the interpreter, and knows where in the query each call lies. */
public abstract class Watch {
  private final Map<Suspension, Path> paths = new WeakHashMap<>();

  /** The call whose automaton is running. */
  @Nullable Suspension current;

  /** A row has passed its last test that can fail. */
  abstract void committed(State state, Node[] slots);

  /** The running call is about to force the subject of a test. */
  void demands(State state, Suspension subject) {}

  /** A call has been reduced to another, which is about to take its place. */
  void becomes(Suspension call, Suspension rest) {}

  /** May reorder the candidates of a race. Of those that have had equal work, the first runs. */
  void arrange(List<Suspension> candidates) {}

  /** Whether each occurrence in a query must be a node of its own. */
  boolean wantsTree() {
    return false;
  }

  final void entered(State state, Node[] slots) {
    Row row = state.rows.get(0);
    List<Probe> probes = row.probes();
    if (row.rule() == null || (state.depth > 0 && onlyEvaluates(probes.get(state.depth - 1)))) {
      return;
    }
    for (int i = state.depth; i < probes.size(); i++) {
      if (!onlyEvaluates(probes.get(i))) {
        return;
      }
    }
    committed(state, slots);
  }

  private static boolean onlyEvaluates(Probe probe) {
    return probe instanceof Probe.Test test && test.label().kind == Label.Kind.ANY;
  }

  final Path pathOf(@Nullable Suspension call) {
    return paths.getOrDefault(call, Path.UNKNOWN);
  }

  /** Says where a node lies, if it is a call. */
  public final void locate(Node node, Path path) {
    if (Suspension.resolve(node) instanceof Suspension call) {
      paths.put(call, path);
    }
  }

  /** Says where each call of a query's graph lies. */
  final void locateAll(Node query, Procedure[] procedures) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    var nodes = new ArrayDeque<>(List.of(query));
    var places = new ArrayDeque<>(List.of(Path.ROOT));
    while (!nodes.isEmpty()) {
      Node node = nodes.pop();
      Path path = places.pop();
      Node[] children = {};
      if (node instanceof Suspension call
          && call.code != Suspension.FORWARDED
          && !call.isBusy()
          && seen.add(call)) {
        children = call.arguments(procedures[call.code & Suspension.PROCEDURE].arity);
        if (call.code == Procedure.THEN) {
          nodes.push(children[1]);
          places.push(path);
          continue;
        }
        paths.put(call, path);
      } else if (node instanceof Compound compound && !compound.isNormal() && seen.add(compound)) {
        children = compound.children();
      }
      for (int i = children.length - 1; i >= 0; i--) {
        nodes.push(children[i]);
        places.push(path.child(i));
      }
    }
  }
}
