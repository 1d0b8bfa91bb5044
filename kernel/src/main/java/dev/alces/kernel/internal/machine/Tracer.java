package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Observer;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Step;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells a run's observer of each step. */
public final class Tracer extends Watch {
  /** How far into a right side the position of an eagerly evaluated call is looked for. */
  private static final int DEEPEST = 24;

  private final Machine machine;
  private final Observer observer;
  private final int detail;

  /** Where the walk over the query's normal form has got to. */
  private Path walk = Path.UNKNOWN;

  Tracer(Machine machine, Observer observer) {
    this.machine = machine;
    this.observer = observer;
    this.detail = observer.detail();
  }

  public boolean wantsPositions() {
    return detail > 0;
  }

  @Override
  void committed(State state, Node[] slots) {
    Procedure procedure = state.automaton.procedure;
    if (state.rule == null) {
      return;
    }
    Term redex =
        procedure.functor == null
            ? new Snapshot(machine, detail).of(slots[procedure.arity - 1])
            : new Snapshot(machine, detail)
                .ofCall(procedure, Arrays.copyOf(slots, procedure.arity));
    var result = new Snapshot(machine, detail);
    observer.step(
        Step.of(
            state.rule,
            pathOf(current),
            redex,
            state.kind == State.Kind.RETURN
                ? result.of(slots[state.slot])
                : result.of(state.rows.get(0).result(), slots)));
  }

  /** Reports a step that a search has taken. */
  public void report(Rule rule, Path position, Node redex, Node result) {
    observer.step(
        Step.of(
            rule,
            position,
            new Snapshot(machine, detail).of(redex),
            new Snapshot(machine, detail).of(result)));
  }

  @Override
  void demands(State state, Suspension subject) {
    if (!wantsPositions()
        || (current != null && (current.code & Suspension.PROCEDURE) == Procedure.THEN)) {
      return;
    }
    Path here = state.automaton.procedure.functor == null ? Path.UNKNOWN : pathOf(current);
    Expr at = state.subject();
    Path path =
        at.isPosition()
            ? below(here, at)
            : within(state.rows.get(0).result(), at, here, DEEPEST, new int[] {detail});
    locate(subject, path == null ? Path.UNKNOWN : path);
  }

  private static Path below(Path call, Expr position) {
    var indices = new ArrayDeque<Integer>();
    for (Expr at = position; ; at = at.operands[0]) {
      indices.push(at.index);
      if (at.kind == Expr.Kind.ARGUMENT) {
        break;
      }
    }
    Path path = call;
    for (int index : indices) {
      path = path.child(index);
    }
    return path;
  }

  private static @Nullable Path within(Expr whole, Expr part, Path path, int levels, int[] visits) {
    Path found = whole == part ? path : null;
    boolean enter = levels > 0 && visits[0]-- > 0 && whole.kind != Expr.Kind.PART;
    for (int i = 0; enter && found == null && i < whole.operands.length; i++) {
      found = within(whole.operands[i], part, path.child(i), levels - 1, visits);
    }
    return found;
  }

  /** The walk is about to reduce this node. */
  void reaches(Node node) {
    if (wantsPositions()) {
      locate(node, walk);
    }
  }

  /** The visitor, with the walk's position kept up to date. */
  TermVisitor following(TermVisitor visitor) {
    walk = wantsPositions() ? Path.ROOT : Path.UNKNOWN;
    return new TermVisitor() {
      @Override
      public void leaf(Term leaf) {
        visitor.leaf(leaf);
      }

      @Override
      public void open(Symbol head, int arity) {
        walk = walk.child(0);
        visitor.open(head, arity);
      }

      @Override
      public void next() {
        walk = walk.sibling();
        visitor.next();
      }

      @Override
      public void close() {
        walk = walk.parent();
        visitor.close();
      }
    };
  }
}
