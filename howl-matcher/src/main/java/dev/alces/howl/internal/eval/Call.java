package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;

/** A call of a built-in function, with its arguments evaluated as its attributes say. */
public final class Call {
  public final Machine machine;
  public final String name;
  public final Expression term;
  private final Dispatch dispatch;

  Call(Machine machine, String name, Dispatch dispatch) {
    this.machine = machine;
    this.name = name;
    this.term = dispatch.term;
    this.dispatch = dispatch;
  }

  public Calculator calculator() {
    return machine.calculator;
  }

  public int arity() {
    return term.arity();
  }

  public Term get(int index) {
    return term.rope.get(index);
  }

  public Term get(int index, Term otherwise) {
    return index < arity() ? get(index) : otherwise;
  }

  /** The arguments before they were flattened and sorted. */
  public Term[] operands() {
    return dispatch.operands();
  }

  /** An argument that must not be an atom. */
  public Application compound(int index) {
    if (get(index) instanceof Application application) {
      return application;
    }
    throw new Refusal("normal", "`` is an atom, and has no parts", get(index));
  }

  /** An argument that must be a count. {@code Infinity} is the greatest. */
  public int count(int index) {
    if (get(index) instanceof Word n && n.word >= 0 && n.word <= Integer.MAX_VALUE) {
      return (int) n.word;
    }
    if (Terms.is(get(index), Names.INFINITY)) {
      return Integer.MAX_VALUE;
    }
    throw new Refusal("intnm", "expected a non-negative machine integer, but found ``", get(index));
  }

  /** Returns to the machine with the call as it is. */
  public Term unchanged() {
    return dispatch.settle(term);
  }

  /**
   * Returns to the machine with the same head over arguments to which the function does nothing.
   */
  public Term settled(Rope arguments) {
    return dispatch.settleAs(Expression.of(term.head(), arguments));
  }

  /** Writes a message, and returns to the machine with the call as it is. */
  public Term refuse(Refusal refusal) {
    warn(refusal);
    if ((machine.symbols.attributes(term.head()) & Attributes.HOLDING) != 0) {
      machine.symbols.distrust();
    }
    return unchanged();
  }

  public void warn(Refusal refusal) {
    machine.messages.warn(name, refusal);
  }
}
