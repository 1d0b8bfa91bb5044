package dev.alces.howl.internal.pattern;

import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;

/**
 * A way for a left side with a Flat head to cover only a part of a term: with arguments left over
 * before it, after it, or both. Each remainder is one or more arguments.
 */
public record Extension(Symbol head, boolean before, boolean after) {
  /** No notation can spell these names. */
  public static final Variable BEFORE = Variable.of("(before)");

  public static final Variable AFTER = Variable.of("(after)");

  static boolean isRemainder(Variable variable) {
    return variable.equals(BEFORE) || variable.equals(AFTER);
  }

  /** The extensions of a left side, those that cover an earlier part first. */
  public static List<Extension> of(Term left, Theory theory) {
    Term core = left;
    while (theory.hasPatternForms() && (isTransparent(core) || Form.of(core) == Form.PATTERN)) {
      core = Form.of(core).parts(core).get(0);
    }
    if (!(core instanceof Application call && call.head() instanceof Symbol head)
        || call.arity() == 0
        || (theory.attributes(head) & Attributes.FLAT) == 0) {
      return List.of();
    }
    var first = new Extension(head, false, true);
    return (theory.attributes(head) & Attributes.ORDERLESS) != 0
        ? List.of(first)
        : List.of(first, new Extension(head, true, true), new Extension(head, true, false));
  }

  /** Whether a variable of a left side can take whatever an extension would leave over. */
  public static boolean absorbs(Term left, Theory theory) {
    if (theory.hasPatternForms()
        || !(left instanceof Application sum)
        || (theory.attributes(sum.head()) & Attributes.EQUATIONAL) != Attributes.EQUATIONAL) {
      return false;
    }
    List<Variable> occurrences = Subterms.variables(left);
    for (Term argument : sum.arguments()) {
      if (argument instanceof Variable variable
          && Collections.frequency(occurrences, variable) == 1) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTransparent(Term pattern) {
    Form form = Form.of(pattern);
    return form == Form.CONDITION || form == Form.HOLD_PATTERN;
  }

  /** The term among the remainders. The head is applied to two arguments at a time. */
  public Term around(Term term, Term first, Term last) {
    Term closed = after ? head.apply(term, last) : term;
    return before ? head.apply(first, closed) : closed;
  }

  /** The left side among the remainders, with its conditions still outermost. */
  public Term widen(Term left, Term first, Term last, Theory theory) {
    var wrappers = new ArrayDeque<Application>();
    while (theory.hasPatternForms() && isTransparent(left)) {
      wrappers.push((Application) left);
      left = wrappers.element().argument(0);
    }
    Term widened = around(left, first, last);
    for (Application wrapper : wrappers) {
      widened = Expression.of(wrapper.head(), Rope.argumentsOf(wrapper).with(0, widened));
    }
    return widened;
  }
}
