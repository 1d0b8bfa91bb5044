package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Revisits;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Predicate;

/**
 * The symbols that the parser leaves in a term for later stages. A term that may hold them, or a
 * {@link Reference}, is a template; linking makes it a kernel term.
 */
public final class Templates {
  /** Starts the names of these symbols. No token has a gap. */
  public static final String MARK = "? ";

  /** A list of terms. */
  public static final Symbol TUPLE = Symbol.of(MARK + "tuple");

  /** {@code inline(tuple(captured variables), left, right, conditions...)}. */
  public static final Symbol INLINE = Symbol.of(MARK + "inline");

  /** The term, at whatever sort. The kernel's inline rules keep the sort, and need this not to. */
  public static final Symbol CAST = Symbol.of(Reserved.BUILT_IN + "cast");

  /** A variable of sort {@code builtinInt} that stands as an {@code int}. */
  public static final Symbol NUMERAL = Symbol.of(MARK + "numeral");

  /** Round a {@code first} or {@code dc} of names: if all are labels, it chooses among rules. */
  public static final Symbol BY_RULE = Symbol.of(MARK + "by rule");

  /** Starts the name of an identifier literal, which is an undeclared symbol. */
  public static final String IDENTIFIER = "'";

  /** Starts the name of a symbol's twin, which no rule rewrites. */
  public static final String FROZEN = "` ";

  private Templates() {}

  /** Whether a term, or an argument at any depth, passes a test. */
  public static boolean holds(Term term, Predicate<Term> test) {
    var pending = new ArrayDeque<Term>();
    var revisits = new Revisits();
    pending.push(term);
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      if (test.test(part)) {
        return true;
      }
      if (part instanceof Application node && revisits.enters(node)) {
        for (int i = node.arity() - 1; i >= 0; i--) {
          pending.push(node.argument(i));
        }
      }
    }
    return false;
  }

  public static boolean has(Term term, Symbol head) {
    return term instanceof Application node && head.equals(node.head());
  }

  public static Term apply(Term head, List<Term> arguments) {
    return arguments.isEmpty() ? head : head.apply(arguments);
  }

  public static List<Term> arguments(Term term) {
    return term instanceof Application node ? node.arguments().toJavaList() : List.of();
  }

  /** The term with other parts, or the same term if they are the same. */
  @SuppressWarnings("ReferenceEquality") // Equality would cost the size of the parts.
  public static Term rebuild(Application old, Term head, List<Term> arguments) {
    boolean same = head == old.head();
    for (int i = 0; same && i < arguments.size(); i++) {
      same = arguments.get(i) == old.argument(i);
    }
    return same ? old : head.apply(arguments);
  }
}
