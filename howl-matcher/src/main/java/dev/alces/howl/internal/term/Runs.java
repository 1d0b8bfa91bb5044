package dev.alces.howl.internal.term;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import org.jspecify.annotations.Nullable;

/**
 * The value of a name that stands for a run of arguments. A run of one is its term; any other is a
 * {@code Sequence} that can be told from one that the subject holds.
 */
public final class Runs {
  private static final Symbol HEAD = Symbol.of(Names.SEQUENCE.name());
  public static final Term EMPTY = Expression.of(HEAD, Rope.EMPTY);

  private Runs() {}

  public static Term of(Rope run) {
    return run.size() == 1 ? run.get(0) : Expression.of(HEAD, run);
  }

  public static boolean isRun(Term value) {
    return value instanceof Expression expression && TermOrder.same(expression.head(), HEAD);
  }

  public static Rope termsOf(Term value) {
    return isRun(value) ? ((Expression) value).rope : Rope.of(value);
  }

  /** The value as an ordinary term, for a place where it cannot be spliced. */
  public static Term asTerm(@Nullable Term value) {
    Term known = value == null ? EMPTY : value;
    return isRun(known) ? Expression.of(Names.SEQUENCE, termsOf(known)) : known;
  }
}
