package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.pattern.Form;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The left side of a definition: its core, and the conditions and names around that. */
public final class LeftSide {
  private final ArrayDeque<Application> wrappers = new ArrayDeque<>();
  private final Term core;
  private boolean held;

  public LeftSide(Term left) {
    for (Form form = Form.of(left); wraps(form); form = Form.of(left)) {
      held |= form == Form.HOLD_PATTERN;
      wrappers.push((Application) left);
      left = form.parts(left).get(0);
    }
    core = left;
  }

  private static boolean wraps(Form form) {
    return form == Form.HOLD_PATTERN
        || form == Form.CONDITION
        || form == Form.PATTERN
        || form == Form.PATTERN_TEST;
  }

  public Term core() {
    return core;
  }

  /**
   * Returns to the machine, which gives the left side with its arguments evaluated to {@code then}.
   */
  Term evaluate(Machine machine, Continuation then) {
    return held || !(core instanceof Application application)
        ? then.resume(around(core))
        : machine.evalParts(application, evaluated -> then.resume(around(evaluated)));
  }

  private Term around(Term inner) {
    for (Application wrapper : wrappers) {
      if (Form.of(wrapper) != Form.HOLD_PATTERN) {
        int at = Form.of(wrapper) == Form.PATTERN ? 1 : 0;
        inner = Expression.of(wrapper.head(), Rope.argumentsOf(wrapper).with(at, inner));
      }
    }
    return inner;
  }

  /** The symbol at the root of all that the pattern matches, if there is one. */
  public static @Nullable Symbol tag(Term pattern) {
    Term term = pattern;
    while (term instanceof Application application) {
      term =
          switch (Form.of(term)) {
            case APPLICATION -> application.head();
            case BLANK, BLANK_SEQUENCE, BLANK_NULL_SEQUENCE ->
                application.arity() == 1 ? application.argument(0) : Numbers.ZERO;
            case PATTERN -> application.argument(1);
            case CONDITION, PATTERN_TEST, HOLD_PATTERN, REPEATED, VERBATIM ->
                application.argument(0);
            default -> Numbers.ZERO;
          };
    }
    return term instanceof Symbol symbol ? symbol : null;
  }

  /** The kind of a definition that is filed under its own {@link #tag}. */
  public Entry.Kind kind() {
    return core instanceof Application call
            && call.head() instanceof Application head
            && Form.of(head) != Form.VERBATIM
        ? Entry.Kind.SUB
        : Entry.Kind.DOWN;
  }
}
