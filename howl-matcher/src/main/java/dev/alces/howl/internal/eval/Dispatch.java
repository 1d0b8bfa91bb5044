package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.rules.Definitions;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import org.jspecify.annotations.Nullable;

/**
 * The second half of the evaluation sequence, for the term that a {@link Step} has arranged:
 * upvalues; downvalues or subvalues; and the built-in rule.
 */
final class Dispatch extends Rewriting {
  private final Step step;
  final Expression term;

  private Dispatch(Step step, Expression term, Definition[] rules) {
    super(step.machine, rules, term, Purpose.DEFINITION);
    this.step = step;
    this.term = term;
  }

  /** Returns to the machine with the value of the term. */
  static Term toRules(Step step, Expression term) {
    Definitions own = step.head instanceof Application ? rootEntry(step).sub : step.entry.down;
    Definition[] rules = own == null ? Upvalues.NONE : own.candidates(term);
    if (hasUpvalues(step)) {
      rules = Upvalues.before(rules, term, step.entry, step.machine.symbols);
    }
    return new Dispatch(step, term, rules).next();
  }

  /** The same, for a head that {@linkplain #hasRules has no rules}. */
  static Term toPrimitive(Step step, Expression term) {
    return new Dispatch(step, term, Upvalues.NONE).exhausted();
  }

  static boolean hasRules(Step step) {
    return step.entry.down != null || hasUpvalues(step);
  }

  private static boolean hasUpvalues(Step step) {
    return (step.entry.tags != null || step.machine.symbols.hasLooseUpvalues)
        && (step.entry.attributes & Attributes.HOLD_ALL_COMPLETE) == 0;
  }

  private static Entry rootEntry(Step step) {
    Symbol root = step.head instanceof Application head ? step.machine.rootOf(head) : null;
    return root == null ? step.entry : step.machine.symbols.entry(root);
  }

  @Override
  protected Term found(Code result, @Nullable Term[] slots) {
    machine.activate(true);
    return machine.eval(result, slots);
  }

  @Override
  protected Term exhausted() {
    if (hasAsked()) {
      machine.symbols.relyOnReads();
    }
    Primitive primitive = rootEntry(step).primitive;
    if (primitive == null) {
      return settle(term);
    }
    // One call may do as much work as many steps.
    machine.meter.poll();
    var call = new Call(machine, primitive.name(), this);
    try {
      Term result =
          step.head instanceof Application
              ? primitive.family().applyCurried(call)
              : primitive.apply(call);
      return result == null ? settle(term) : result;
    } catch (Refusal refusal) {
      return call.refuse(refusal);
    }
  }

  /** The arguments before they were flattened and sorted. */
  Term[] operands() {
    return step.arguments.length == 0 ? term.rope.toArray() : step.arguments;
  }

  /** Ends with a term that the built-in rule has made. The user's rules may apply to it. */
  Term settleAs(Expression result) {
    Term[] wrapped = step.wrapped;
    if (hasRules(step) && !Terms.equal(term, result)) {
      return machine.eval(result.stamped(wrapped == null ? step.epoch.arranged : null));
    }
    if (wrapped != null && result.arity() != wrapped.length) {
      return machine.eval(result);
    }
    return settle(result);
  }

  /** Ends with a term to which no rule applies. */
  Term settle(Expression value) {
    Term head = step.head;
    if (step.wrapped != null) {
      return Expression.of(head, step.arrange(step.wrapped));
    }
    Entry root = rootEntry(step);
    if (root != Step.NO_ENTRY) {
      root.rulesReliedOn = true;
    }
    // A term that a symbol holds must get the stamp itself, or each use would evaluate it again.
    Expression result =
        step.source instanceof Expression old
                && !step.changed
                && (old.rope == value.rope || Terms.hasParts(old, head, value.rope))
                && TermOrder.same(old.head(), head)
            ? old
            : value;
    return result.stamped(step.epoch.value);
  }
}
