package dev.alces.kernel.internal.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Shares time among the candidates of nested races. The turn goes to the leaf that has had the
 * least, however deep it lies, and lasts half as long as all that it has had. So no leaf runs ahead
 * of another by more than a constant factor, and descending to one again is paid for.
 */
final class Turns {
  private static final int SHORTEST = 256;
  private static final long MOST = 1L << 60;

  /**
   * A candidate's time on the agenda.
   *
   * @param index its place there
   * @param deadline the step at which it ends, or an enclosing turn does if that is earlier
   */
  private record Turn(
      Suspension candidate, List<Suspension> rivals, int index, long start, long deadline) {}

  /** The turns in progress, outermost first. */
  private final List<Turn> open = new ArrayList<>();

  /** The work that a candidate has had; or, if it waits for a race, the least among that race's. */
  private final Map<Suspension, Long> served = new WeakHashMap<>();

  /** The candidates that have led to nothing but a cycle since the last step. */
  private final Set<Suspension> dead = new HashSet<>();

  private long deadAt;

  /** The work of this turn that was no step. */
  private long toil;

  private boolean refused;

  /** The step at which the run must come back to the driver. */
  long deadline() {
    return open.isEmpty() ? Long.MAX_VALUE : innermost().deadline();
  }

  boolean isOver(long steps) {
    return !open.isEmpty() && (refused || steps >= deadline());
  }

  /** Whether this turn, if there is one, has room for work as long as so many steps. */
  boolean affords(long work) {
    if (!open.isEmpty()) {
      refused |= toil + work > length(innermost().candidate());
      toil += refused ? 0 : work;
    }
    return !refused;
  }

  /**
   * Starts the turn of the least served. A new candidate inherits what its race has cost so far.
   */
  Suspension begin(List<Suspension> rivals, int index, long steps) {
    long inherited =
        open.isEmpty() ? 0 : served(innermost().candidate()) + steps - innermost().start();
    Suspension least = rivals.get(0);
    for (Suspension rival : rivals) {
      served.putIfAbsent(rival, inherited);
      boolean alive = !isDead(rival, steps);
      if (alive && (isDead(least, steps) || served(rival) < served(least))) {
        least = rival;
      }
    }
    open.add(new Turn(least, rivals, index, steps, Math.min(deadline(), steps + length(least))));
    return least;
  }

  /** Forgets the turns whose candidates have left an agenda of this size, being root-stable. */
  void dropFinished(int agendaSize) {
    while (!open.isEmpty() && innermost().index() >= agendaSize) {
      open.remove(open.size() - 1);
    }
    if (open.isEmpty()) {
      toil = 0;
      refused = false;
    }
  }

  /** Notes that the innermost candidate needs itself. False if no candidate is left to try. */
  boolean survivesDeadEnd(long steps) {
    if (deadAt != steps) {
      dead.clear();
      deadAt = steps;
    }
    refused = true;
    for (int i = open.size() - 1; i >= 0; i--) {
      dead.add(open.get(i).candidate());
      if (!dead.containsAll(open.get(i).rivals())) {
        return true;
      }
    }
    return false;
  }

  /** Ends all turns, and gives the place on the agenda of the outermost. */
  int end(long steps) {
    Suspension leaf = innermost().candidate();
    long used = refused ? length(leaf) : Math.max(1, steps - innermost().start() + toil);
    served.put(leaf, Math.min(MOST, served(leaf) + used));
    for (int i = open.size() - 1; i > 0; i--) {
      long least = MOST;
      for (Suspension rival : open.get(i).rivals()) {
        least = Math.min(least, served(rival));
      }
      served.put(open.get(i - 1).candidate(), least);
    }
    int base = open.get(0).index();
    open.clear();
    toil = 0;
    refused = false;
    return base;
  }

  private boolean isDead(Suspension candidate, long steps) {
    return deadAt == steps && dead.contains(candidate);
  }

  private long length(Suspension candidate) {
    return Math.max(SHORTEST, served(candidate) / 2);
  }

  private long served(Suspension candidate) {
    return served.getOrDefault(candidate, 0L);
  }

  private Turn innermost() {
    return open.get(open.size() - 1);
  }
}
