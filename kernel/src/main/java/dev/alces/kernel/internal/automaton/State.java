package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.Rule;
import dev.alces.kernel.internal.term.Node;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A state of a procedure's automaton. It is filled in while the automaton is built, and is
 * read-only afterwards.
 */
public final class State {
  /** What a state does after its {@link #prelude}. */
  public enum Kind {
    /** Makes the subject root-stable and follows the edge for its root. */
    TEST,
    /** Spends fuel on a step, or suspends the call. */
    STEP,
    /** Spends fuel on a step, even if there is none. */
    COUNT,
    /** Suspends the call if it is speculated, or has no stack left. */
    GUARD,
    /** Gives the subject as the value of the call. */
    RETURN
  }

  public final Kind kind;
  public final Automaton automaton;

  /** The rows whose strings pass through this state, in order. */
  public final List<Row> rows;

  /** The rule of the first row. */
  public final @Nullable Rule rule;

  /** How many probes lie before this state. */
  public final int depth;

  /** The place in {@link Automaton#states}. Every successor comes later. */
  public int index;

  /** The nodes to build on entry, into the slots from {@link #scope} on. */
  public Op[] prelude = {};

  /** How many slots are filled on entry. */
  public int scope;

  /** The slot of the subject. */
  public int slot = -1;

  /** Whether the subject is root-stable on entry, since an earlier state tested it. */
  public boolean evaluated;

  /**
   * Whether only tests of the arguments can precede this state, so that a halted call may start
   * again.
   */
  public boolean restartable = true;

  /** The slots that matter after the prelude; null if the automaton has too many to track. */
  public @Nullable BitSet live;

  Edges edges = Edges.NONE;
  @Nullable State next;
  @Nullable State alternative;
  @Nullable State otherwise;

  State(Kind kind, Automaton automaton, List<Row> rows, int depth) {
    this.kind = kind;
    this.automaton = automaton;
    this.rows = rows;
    this.rule = rows.get(0).rule();
    this.depth = depth;
  }

  /** What is tested or returned. For a position, this is the paper's tree move. */
  public Expr subject() {
    Row first = rows.get(0);
    return kind == Kind.RETURN
        ? first.result()
        : ((Probe.Test) first.probes().get(depth)).subject();
  }

  public Edges edges() {
    return edges;
  }

  /** The state after a step. */
  public State next() {
    return Objects.requireNonNull(next);
  }

  /** The state for later rows that have the same string so far, but go on in another way. */
  public @Nullable State alternative() {
    return alternative;
  }

  /** Where to go when no edge fits: the nearest alternative, here or on the way here. */
  public State otherwise() {
    return Objects.requireNonNull(otherwise);
  }

  /** The successor of a test whose subject has this root. */
  public State after(Node root) {
    State target = edges.target(root);
    return target == null ? otherwise() : target;
  }

  /** The states that only this one leads into, in order. */
  public List<State> children() {
    return next == null ? edges.targets() : List.of(next);
  }

  /** The slots before an operation of the prelude that nothing after it reads, if that is known. */
  public BitSet deadAfter(int op) {
    var dead = new BitSet();
    if (live != null) {
      dead.set(0, scope + op);
      dead.andNot(live);
      // A halt starts such a call again from its arguments.
      dead.clear(0, restartable ? automaton.procedure.arity : 0);
      for (int later = op + 1; later < prelude.length; later++) {
        for (int operand : prelude[later].operands) {
          dead.clear(operand);
        }
      }
    }
    return dead;
  }

  /** Whether a test can find no edge. */
  public boolean canFail() {
    return kind == Kind.TEST && edges.labels().get(0).kind != Label.Kind.ANY;
  }
}
