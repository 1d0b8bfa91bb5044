package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A position in a call, or a term built from positions. Expressions form a graph: one object stands
 * for one node at run time, so it is reduced once.
 */
public final class Expr {
  /** The forms of an expression. */
  public enum Kind {
    /** Argument {@link #index} of the call. */
    ARGUMENT,
    /** Child {@link #index} of the one operand, which is known to have {@link #arity} children. */
    PART,
    /** A normal form that is built once for the program. */
    CONSTANT,
    /** A root-stable node over the operands. */
    BUILD,
    /** A call of a procedure on the operands. */
    CALL,
    /** A predefined equation on two evaluated operands. A comparison gives the third or fourth. */
    ARITHMETIC
  }

  private static final Expr[] NONE = {};

  public final Kind kind;
  public final int index;
  public final int arity;
  public final Expr[] operands;

  /** Whether the value is the same in every call: it has no variable and no effect. */
  public final boolean ground;

  /** Whether building and reducing it can reach no effect. */
  public final boolean pure;

  /** Bit i is set if the expression uses argument i. Later arguments share the last bit. */
  public final long uses;

  final @Nullable Object payload;

  private final boolean position;

  /** For a ground expression that a run reduces only once, the procedure that does so. */
  private @Nullable Procedure shared;

  private Expr(Kind kind, int index, int arity, @Nullable Object payload, Expr... operands) {
    this.kind = kind;
    this.index = index;
    this.arity = arity;
    this.payload = payload;
    this.operands = operands;
    boolean harmless = !(payload instanceof Procedure callee && callee.isEffectful());
    boolean constant = kind != Kind.ARGUMENT && kind != Kind.PART;
    long used = kind == Kind.ARGUMENT ? 1L << Math.min(index, Long.SIZE - 1) : 0;
    for (Expr operand : operands) {
      constant &= operand.ground;
      harmless &= operand.pure;
      used |= operand.uses;
    }
    this.pure = harmless;
    this.ground = constant && harmless;
    this.uses = used;
    this.position = kind == Kind.ARGUMENT || (kind == Kind.PART && operands[0].position);
  }

  public static Expr argument(int index) {
    return new Expr(Kind.ARGUMENT, index, 0, null, NONE);
  }

  public static Expr part(Expr parent, int arity, int index) {
    return new Expr(Kind.PART, index, arity, null, parent);
  }

  public static Expr constant(Term normalForm) {
    return new Expr(Kind.CONSTANT, 0, 0, normalForm, NONE);
  }

  public static Expr build(Functor functor, Expr... operands) {
    return new Expr(Kind.BUILD, 0, 0, functor, operands);
  }

  public static Expr call(Procedure callee, Expr... operands) {
    return new Expr(Kind.CALL, 0, 0, callee, operands);
  }

  public static Expr arithmetic(EquationClass equations, Expr... operands) {
    return new Expr(Kind.ARITHMETIC, 0, 0, equations, operands);
  }

  /** A new node of the same form over other operands. */
  public Expr over(Expr... others) {
    return new Expr(kind, index, arity, payload, others);
  }

  public Term constant() {
    return (Term) Objects.requireNonNull(payload);
  }

  public Functor functor() {
    return (Functor) Objects.requireNonNull(payload);
  }

  public Procedure callee() {
    return (Procedure) Objects.requireNonNull(payload);
  }

  public EquationClass equations() {
    return (EquationClass) Objects.requireNonNull(payload);
  }

  public @Nullable Procedure shared() {
    return shared;
  }

  public void shareThrough(Procedure procedure) {
    shared = procedure;
  }

  /** Whether this is a place in the call itself, and not in something that a clause computed. */
  public boolean isPosition() {
    return position;
  }

  /**
   * The nodes of this graph, operands first, each once. The operands of a shared node are left out,
   * except those of the root if {@code enterRoot}.
   *
   * @param known the nodes to leave out, with all that is reached only through them
   */
  public List<Expr> postorder(boolean enterRoot, Predicate<Expr> known) {
    if (known.test(this)) {
      return List.of();
    }
    if (operands.length == 0) {
      return List.of(this);
    }
    var order = new ArrayList<Expr>();
    Set<Expr> entered = new HashSet<>();
    Set<Expr> listed = new HashSet<>();
    var stack = new ArrayDeque<Expr>();
    stack.push(this);
    while (!stack.isEmpty()) {
      Expr top = stack.element();
      if (entered.add(top) && (top.shared == null || (enterRoot && top == this))) {
        for (int i = top.operands.length - 1; i >= 0; i--) {
          if (!entered.contains(top.operands[i]) && !known.test(top.operands[i])) {
            stack.push(top.operands[i]);
          }
        }
      } else if (listed.add(stack.pop())) {
        order.add(top);
      }
    }
    return order;
  }

  /** All the nodes of this graph that are not inside a shared one, operands first. */
  public List<Expr> postorder() {
    return postorder(false, expr -> false);
  }
}
