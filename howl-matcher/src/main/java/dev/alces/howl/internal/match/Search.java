package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Term;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The search for the matches of a pattern: an agenda of goals, a stack of choices, and a trail of
 * the bindings to undo. It stops at each match, and at each test that its caller must evaluate, so
 * that neither deep patterns nor reentrant conditions use the thread's stack.
 */
public final class Search {
  /** Why the search has stopped. */
  public enum Status {
    MATCHED,
    /** It waits for an {@link #answer} to its {@link #condition} or its {@link #test}. */
    ASKING,
    EXHAUSTED
  }

  public static final int NO_CONDITION = -1;

  private record Agenda(Goal first, @Nullable Agenda rest) {}

  /** A binding that can be undone. */
  static final class Trail {
    final @Nullable Term[] cells;
    final int index;
    final @Nullable Trail older;

    Trail(@Nullable Term[] cells, int index, @Nullable Trail older) {
      this.cells = cells;
      this.index = index;
      this.older = older;
    }
  }

  private final class Point {
    final Choice choice;
    final @Nullable Point older = points;
    final @Nullable Agenda agendaThen = agenda;
    final @Nullable Agenda waitingThen = waiting;
    final @Nullable Trail trailThen = trail;
    final int positionThen = position;

    Point(Choice choice) {
      this.choice = choice;
    }
  }

  final Theory theory;
  final @Nullable Term[] values;

  /** The next argument of the innermost ordered list. */
  int position;

  /** The goals that the {@link Skeleton} has met, the last first. */
  private @Nullable Agenda postponed;

  private @Nullable Agenda agenda;

  /** The guards whose names were not yet bound, the last first. */
  private @Nullable Agenda waiting;

  private @Nullable Point points;
  private @Nullable Trail trail;
  private boolean failed;
  private boolean asking;
  private int condition = NO_CONDITION;
  private Term test = Names.TRUE;

  /** Called often, beside the theory's own chore. */
  @Nullable Runnable pulse;

  /** A search that extends, and owns, the values of the pattern's slots. */
  public Search(Pattern pattern, Term subject, @Nullable Term[] values, Theory theory) {
    this.theory = theory;
    this.values = values;
    this.failed = !match(pattern, subject);
  }

  /** Goes on to the next match or question. */
  public Status advance() {
    while (true) {
      Goal goal;
      if (failed) {
        goal = backtrack();
        if (goal == null) {
          return Status.EXHAUSTED;
        }
      } else if (agenda != null) {
        goal = agenda.first();
        agenda = agenda.rest();
      } else if (waiting != null) {
        schedule(waiting);
        waiting = null;
        continue;
      } else {
        failed = true;
        return Status.MATCHED;
      }
      failed = !goal.pursue();
      if (asking) {
        asking = false;
        return Status.ASKING;
      }
    }
  }

  /** The slots. They change when the search goes on. */
  public @Nullable Term[] values() {
    return values;
  }

  /** The index of the condition that is asked, or {@link #NO_CONDITION} if the test is. */
  public int condition() {
    return condition;
  }

  public Term test() {
    return test;
  }

  public void answer(boolean holds) {
    failed = !holds;
  }

  private @Nullable Goal backtrack() {
    for (Point point = points; point != null; point = points) {
      chore();
      undo(point.trailThen);
      agenda = point.agendaThen;
      waiting = point.waitingThen;
      position = point.positionThen;
      Goal goal = point.choice.next();
      if (goal != null) {
        return goal;
      }
      points = point.older;
    }
    return null;
  }

  private void undo(@Nullable Trail until) {
    while (trail != null && trail != until) {
      trail.cells[trail.index] = null;
      trail = trail.older;
    }
  }

  private void schedule(@Nullable Agenda reversed) {
    for (; reversed != null; reversed = reversed.rest()) {
      first(reversed.first());
    }
  }

  /** Puts a goal before all others. */
  boolean first(Goal goal) {
    agenda = new Agenda(goal, agenda);
    return true;
  }

  boolean postpone(Goal goal) {
    postponed = new Agenda(goal, postponed);
    return true;
  }

  /** Solves the free part of an equation now, and puts the rest first, from left to right. */
  boolean match(Pattern pattern, Term subject) {
    boolean possible = Skeleton.match(pattern, subject, values, theory, this, 0);
    schedule(possible ? postponed : null);
    postponed = null;
    return possible;
  }

  /** Whether the free part of an equation has a solution. Nothing is bound. */
  boolean admits(Pattern pattern, Term subject) {
    chore();
    Trail before = trail;
    boolean possible = Skeleton.match(pattern, subject, values, theory, this, 0);
    postponed = null;
    undo(before);
    return possible;
  }

  /** Fills an empty cell, or compares the value with that of a full one. */
  boolean bind(@Nullable Term[] cells, int index, Term value) {
    Term old = cells[index];
    if (old != null) {
      return Terms.equal(old, value);
    }
    cells[index] = value;
    trail = new Trail(cells, index, trail);
    return true;
  }

  /** Opens a choice. The goal must return this answer, which leads to the first way. */
  boolean choose(Choice choice) {
    points = new Point(choice);
    return false;
  }

  /** Chooses among the numbers from {@code low} to {@code high}. */
  boolean choose(int low, int high, boolean descending, IntPredicate way) {
    if (low >= high) {
      return low == high && first(() -> way.test(low));
    }
    return choose(
        new Choice() {
          private int tried;

          @Override
          public @Nullable Goal next() {
            int number = descending ? high - tried : low + tried;
            return tried++ > high - low ? null : () -> way.test(number);
          }
        });
  }

  boolean either(Goal preferred, Goal other) {
    return choose(0, 1, false, way -> way == 0 ? preferred.pursue() : other.pursue());
  }

  /** Goes on with one goal or the other, as the attempt can or cannot succeed. Nothing is bound. */
  boolean probe(Goal attempt, Goal ifSo, Goal ifNot) {
    boolean[] succeeded = {false};
    return either(
        () -> {
          Point own = points;
          first(
              () -> {
                succeeded[0] = true;
                points = own;
                return false;
              });
          return first(attempt);
        },
        () -> first(succeeded[0] ? ifSo : ifNot));
  }

  /** Pursues a guard now if its names are bound, and otherwise when all else has matched. */
  boolean guard(BitSet needs, Goal guard) {
    for (int slot = needs.nextSetBit(0); slot >= 0; slot = needs.nextSetBit(slot + 1)) {
      if (values[slot] == null) {
        waiting = new Agenda(guard, waiting);
        return true;
      }
    }
    return first(guard);
  }

  boolean ask(Pattern.Condition asked) {
    return guard(
        asked.needs,
        () -> {
          condition = asked.index;
          asking = true;
          return true;
        });
  }

  boolean ask(Pattern.Tested asked, Term argument) {
    condition = NO_CONDITION;
    test = Expression.of(asked.function, argument);
    asking = true;
    return true;
  }

  /** Holds unless the attempt to match what is excluded succeeds. */
  boolean exclude(Pattern.Except except, Goal attempt) {
    return guard(except.needs, () -> probe(attempt, () -> false, () -> true));
  }

  private void chore() {
    theory.chore();
    if (pulse != null) {
      pulse.run();
    }
  }
}
