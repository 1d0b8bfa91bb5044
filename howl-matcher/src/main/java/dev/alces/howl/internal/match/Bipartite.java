package dev.alces.howl.internal.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A matching of patterns with arguments, grown by one augmenting path for each pattern. */
final class Bipartite {
  private final List<int[]> edges = new ArrayList<>();
  private final List<Integer> argumentOf = new ArrayList<>();
  private final Map<Integer, Integer> patternOf = new HashMap<>();

  /** Adds a pattern with the arguments that it may take. False if no matching then covers all. */
  boolean add(int[] arguments) {
    var reachedFrom = new HashMap<Integer, Integer>();
    var frontier = new ArrayDeque<Integer>();
    frontier.add(edges.size());
    edges.add(arguments);
    argumentOf.add(-1);
    while (!frontier.isEmpty()) {
      int pattern = frontier.remove();
      for (int argument : edges.get(pattern)) {
        if (reachedFrom.putIfAbsent(argument, pattern) == null) {
          Integer holder = patternOf.get(argument);
          if (holder == null) {
            augment(argument, reachedFrom);
            return true;
          }
          frontier.add(holder);
        }
      }
    }
    return false;
  }

  private void augment(int free, Map<Integer, Integer> reachedFrom) {
    for (int argument = free; argument >= 0; ) {
      int pattern = Objects.requireNonNull(reachedFrom.get(argument));
      patternOf.put(argument, pattern);
      argument = argumentOf.set(pattern, argument);
    }
  }
}
