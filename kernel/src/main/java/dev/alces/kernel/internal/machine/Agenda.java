package dev.alces.kernel.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The driver's stack: suspensions that are needed, each by the one below it, and all marked busy.
 *
 * <p>One that is only a candidate of a {@link Race} is on it for a turn. When the turn is over, it
 * and all above it are taken off. No work is lost, since the graph holds it.
 */
final class Agenda {
  private static final int LEAST_TURN = 256;

  /** So many turns in a row that end at a cycle, with no step between, mean that all are cycles. */
  private static final int MOST_DEAD_ENDS = 10_000;

  /**
   * A candidate's time on the agenda.
   *
   * @param deadline the step at which it ends, or an enclosing turn does if that is earlier
   */
  private record Turn(int index, long deadline) {}

  final List<Suspension> needed = new ArrayList<>();

  /** The suspensions whose forcing the last halt cut short, innermost first. */
  private final List<Suspension> interrupted = new ArrayList<>();

  private final List<Turn> turns = new ArrayList<>();
  private @Nullable Suspension candidate;

  /** A turn is long enough to pay for descending again what the last one left. */
  private long turnLength = LEAST_TURN;

  private boolean turnOver;
  private long stepsAtDeadEnd;
  private int deadEnds;

  void interrupt(Suspension call) {
    interrupted.add(call);
  }

  /** Asks for a turn for this suspension. The run must then halt. */
  void giveTurn(Suspension call) {
    candidate = call;
    interrupted.add(call);
  }

  /** The step at which the run must come back to the driver. */
  long deadline() {
    return turns.isEmpty() ? Long.MAX_VALUE : turns.get(turns.size() - 1).deadline();
  }

  /**
   * Whether the turn, if there is one, is long enough for this work. If not, the next will be
   * longer.
   */
  boolean affords(long work) {
    if (!turns.isEmpty() && work > turnLength) {
      turnLength *= 2;
      turnOver = true;
    }
    return !turnOver;
  }

  /** Takes in what the last halt interrupted. Answers false if a suspension needs itself. */
  boolean absorbHalt(long steps) {
    boolean acyclic = true;
    while (acyclic && !interrupted.isEmpty()) {
      Suspension call = interrupted.remove(interrupted.size() - 1);
      if (call == candidate && interrupted.isEmpty() && call.code != Suspension.FORWARDED) {
        turns.add(new Turn(needed.size(), Math.min(deadline(), steps + turnLength)));
      }
      acyclic = add(call);
    }
    interrupted.clear();
    candidate = null;
    while (acyclic && !turns.isEmpty() && turns.get(turns.size() - 1).index() >= needed.size()) {
      turns.remove(turns.size() - 1);
    }
    if (!acyclic) {
      deadEnds = steps == stepsAtDeadEnd ? deadEnds + 1 : 0;
      stepsAtDeadEnd = steps;
      if (turns.isEmpty() || deadEnds > MOST_DEAD_ENDS) {
        return false;
      }
    }
    if (!turns.isEmpty() && (!acyclic || turnOver || steps >= deadline())) {
      endTurns();
    }
    turnOver = false;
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

  /** Goes back to the outermost race, whose turn is the first to end. */
  private void endTurns() {
    int base = turns.get(0).index();
    turnLength = Math.max(turnLength, 4L * (needed.size() - base));
    while (needed.size() > base) {
      take();
    }
    turns.clear();
  }
}
