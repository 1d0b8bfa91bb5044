package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Step;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Expr;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;

/** The top of a graph as a term, with each suspension shown as the call that it is. */
final class Snapshot {
  /** It recurses, on whatever stack the run has left. */
  private static final int DEEPEST = 24;

  private final Machine machine;
  private int nodes;
  private int levels = DEEPEST;

  Snapshot(Machine machine, int nodes) {
    this.machine = machine;
    this.nodes = nodes;
  }

  Term of(Node graph) {
    Node node = Suspension.resolve(graph);
    if (node instanceof Compound compound) {
      return apply(compound.head(), compound.arity(), i -> of(compound.child(i)));
    }
    if (!(node instanceof Suspension call)) {
      return nodes > 0 ? (Term) node : Step.OMITTED;
    }
    Procedure procedure = machine.procedures[call.code & Suspension.PROCEDURE];
    if (call.isBusy()) {
      return procedure.isShared() && procedure.functor != null
          ? procedure.functor.head()
          : Step.OMITTED;
    }
    if (call.first instanceof Frame frame) {
      Procedure resumed = frame.state.automaton.procedure;
      return ofCall(resumed, Arrays.copyOf(frame.slots, resumed.arity));
    }
    return procedure.id == Procedure.RESUME
        ? Step.OMITTED
        : ofCall(procedure, call.arguments(procedure.arity));
  }

  Term ofCall(Procedure procedure, Node[] arguments) {
    return call(procedure, i -> of(arguments[i]));
  }

  /** An expression that has not been built, over the arguments of its call. */
  Term of(Expr expr, Node[] arguments) {
    IntFunction<Term> operand = i -> of(expr.operands[i], arguments);
    return switch (expr.kind) {
      case ARGUMENT, PART -> expr.isPosition() ? at(expr, arguments) : Step.OMITTED;
      case CONSTANT -> of(expr.constant());
      case BUILD -> apply(expr.functor().head(), expr.operands.length, operand);
      case CALL -> call(expr.callee(), operand);
      case ARITHMETIC -> Step.OMITTED;
    };
  }

  private Term at(Expr position, Node[] arguments) {
    var indices = new ArrayDeque<Integer>();
    Expr at = position;
    for (; at.kind == Expr.Kind.PART; at = at.operands[0]) {
      indices.push(at.index);
    }
    Node node = arguments[at.index];
    for (int index : indices) {
      node = ((Compound) Suspension.resolve(node)).child(index);
    }
    return of(node);
  }

  /** The evaluator's own procedures are shown as the term that they work on. */
  private Term call(Procedure procedure, IntFunction<Term> argument) {
    Functor functor = procedure.functor;
    if (functor != null && functor.arity != Functor.VARIADIC) {
      return functor.arity == Functor.BARE
          ? functor.head()
          : apply(functor.head(), procedure.arity, argument);
    }
    if (levels == 0 || procedure.id == Procedure.EQUAL) {
      return Step.OMITTED;
    }
    levels--;
    Term shown =
        procedure.isShared()
            ? of(Objects.requireNonNull(procedure.rows.get(0).result()), new Node[0])
            : argument.apply(procedure.id == Procedure.THEN ? 1 : 0);
    levels++;
    return shown;
  }

  private Term apply(Term head, int arity, IntFunction<Term> argument) {
    if (levels == 0 || nodes-- <= 0) {
      return Step.OMITTED;
    }
    levels--;
    int shown = Math.min(arity, Math.max(nodes, 0) + 8);
    Term[] arguments = new Term[shown];
    for (int i = 0; i < shown; i++) {
      arguments[i] = i == shown - 1 && shown < arity ? Step.OMITTED : argument.apply(i);
    }
    levels++;
    return head.apply(arguments);
  }
}
