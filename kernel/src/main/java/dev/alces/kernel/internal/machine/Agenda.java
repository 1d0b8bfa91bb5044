package dev.alces.kernel.internal.machine;

import java.util.ArrayList;
import java.util.List;

/**
 * The driver's stack: suspensions that are needed, each by the one below it, and all marked busy.
 *
 * <p>One that is only a candidate of a {@link Race} is on it for a turn. When the turn is over, it
 * and all above it are taken off. No work is lost, since the graph holds it.
 */
final class Agenda {
  final List<Suspension> needed = new ArrayList<>();
  final Turns turns = new Turns();

  /** The suspensions whose forcing the last halt cut short, innermost first. */
  private final List<Suspension> interrupted = new ArrayList<>();

  /** The candidates of the race that made the last halt, if one did. */
  private List<Suspension> candidates = List.of();

  void interrupt(Suspension call) {
    interrupted.add(call);
  }

  /** Asks for a turn for one of these suspensions, none of them busy. The run must then halt. */
  void race(List<Suspension> rivals) {
    candidates = rivals;
  }

  /** Takes in what the last halt interrupted. Answers false if a suspension needs itself. */
  boolean absorbHalt(long steps) {
    boolean acyclic = true;
    while (acyclic && !interrupted.isEmpty()) {
      acyclic = add(interrupted.remove(interrupted.size() - 1));
    }
    interrupted.clear();
    if (acyclic) {
      turns.dropFinished(needed.size());
      if (!candidates.isEmpty()) {
        acyclic = add(turns.begin(candidates, needed.size(), steps));
      }
    }
    candidates = List.of();
    if (!acyclic && !turns.survivesDeadEnd(steps)) {
      return false;
    }
    if (!acyclic || turns.isOver(steps)) {
      int base = turns.end(steps);
      while (needed.size() > base) {
        take();
      }
    }
    return true;
  }

  /** Answers false if the suspension is busy already. */
  boolean add(Suspension call) {
    if (call.isBusy()) {
      return false;
    }
    if (call.code != Suspension.FORWARDED) {
      call.code |= Suspension.BUSY;
      needed.add(call);
    }
    return true;
  }

  Suspension take() {
    Suspension next = needed.remove(needed.size() - 1);
    next.code &= ~Suspension.BUSY;
    return next;
  }
}
