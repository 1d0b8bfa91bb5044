package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Runs;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Visits the parts of a term at some levels, and rebuilds it with what the visits give. */
abstract class Walk implements Continuation {
  enum Order {
    /** A part before its own parts, which are left alone if it is replaced. */
    OUTERMOST,
    /** A part after its own parts, and with their replacements in it. */
    INNERMOST
  }

  /** What a visit may give in place of a replacement. They are told by identity. */
  static final Term KEEP = Symbol.of("Keep");

  static final Term DELETE = Symbol.of("Delete");

  /** An application, and which of its parts is being visited: 0 for the head. */
  private static final class Open {
    final Application term;
    int index;
    int depth = 1;

    /** The head and the arguments so far, once one of them has changed. */
    @Nullable List<Term> parts;

    Open(Application term, int index) {
      this.term = term;
      this.index = index;
    }

    Term part(int at) {
      return at == 0 ? term.head() : term.argument(at - 1);
    }
  }

  final Machine machine;
  private final Levels levels;
  private final Order order;
  private final ArrayDeque<Open> open = new ArrayDeque<>();

  /** The part in hand, and its depth. */
  private Term current = KEEP;

  private int depth;
  private boolean stopped;

  /** How many parts have been visited. */
  long visits;

  Walk(Machine machine, Levels levels, Order order) {
    this.machine = machine;
    this.levels = levels;
    this.order = order;
  }

  /** Returns to the machine with a replacement, {@link #KEEP} or {@link #DELETE}. */
  abstract Term visit(Term part);

  /** Returns to the machine. */
  Term finish(Term rebuilt) {
    return machine.eval(rebuilt);
  }

  /** Visits nothing more. */
  final void stop() {
    stopped = true;
  }

  /** The position of the part that is being visited. */
  final Term position() {
    var indices = new ArrayList<Term>();
    open.descendingIterator().forEachRemaining(level -> indices.add(Numeral.of(level.index)));
    return Expression.of(Names.LIST, indices);
  }

  /** Returns to the machine. */
  final Term over(Term term) {
    current = term;
    return proceed(Phase.ARRIVE);
  }

  private enum Phase {
    ARRIVE,
    ENTER,
    LEAVE,
    ADVANCE
  }

  @Override
  public final Term resume(Term value) {
    boolean kept = TermOrder.same(value, KEEP);
    current = kept ? current : value;
    return proceed(kept && order == Order.OUTERMOST ? Phase.ENTER : Phase.ADVANCE);
  }

  private Term proceed(Phase phase) {
    while (true) {
      switch (phase) {
        case ARRIVE, LEAVE -> {
          boolean due = (phase == Phase.ARRIVE) == (order == Order.OUTERMOST);
          if (due && !stopped && levels.includes(open.size(), depth)) {
            visits++;
            machine.push(this);
            return visit(current);
          }
          phase = phase == Phase.ARRIVE ? Phase.ENTER : Phase.ADVANCE;
        }
        case ENTER -> phase = enter();
        case ADVANCE -> {
          if (open.isEmpty()) {
            return finish(TermOrder.same(current, DELETE) ? Runs.asTerm(null) : current);
          }
          phase = advance(open.element());
        }
      }
    }
  }

  private Phase enter() {
    machine.meter.chore();
    depth = 1;
    if (!(current instanceof Application term)
        || !levels.enters(open.size())
        || (term.arity() == 0 && !levels.heads())) {
      return Phase.LEAVE;
    }
    open.push(new Open(term, levels.heads() ? 0 : 1));
    current = open.element().part(open.element().index);
    return Phase.ARRIVE;
  }

  /** Puts the part in hand in its place, and takes the next one or else the whole. */
  private Phase advance(Open parent) {
    if (parent.parts == null && !TermOrder.same(current, parent.part(parent.index))) {
      parent.parts = new ArrayList<>();
      for (int i = 0; i < parent.index; i++) {
        parent.parts.add(parent.part(i));
      }
    }
    List<Term> parts = parent.parts;
    if (parts != null && (parent.index == 0 || !TermOrder.same(current, DELETE))) {
      parts.add(TermOrder.same(current, DELETE) ? Names.SEQUENCE : current);
    }
    parent.depth = parent.index == 0 ? parent.depth : Math.max(parent.depth, depth + 1);
    if (parent.index++ < parent.term.arity() && !stopped) {
      current = parent.part(parent.index);
      return Phase.ARRIVE;
    }
    open.pop();
    for (int i = parent.index; parts != null && i <= parent.term.arity(); i++) {
      parts.add(parent.part(i));
    }
    current =
        parts == null ? parent.term : Expression.of(parts.get(0), parts.subList(1, parts.size()));
    depth = parent.depth;
    return Phase.LEAVE;
  }
}
