package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Combinator;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.sorts.Scheme;
import dev.alces.kernel.internal.sorts.Type;
import java.util.ArrayList;

/** A combinator with an arity and a rank. Used with another number of arguments, it fails. */
abstract class Operator extends Combinator {
  static final int VARIADIC = -1;

  /** How the sort of a combinator follows from those of its arguments. */
  enum Rank {
    /** {@code (<s->s> ...) <s->s>}. */
    PRESERVING,
    /** {@code (<s->t> ...) <s->t>}. */
    LIKE_ARGUMENTS,
    /** {@code (<s1->s1> ...) <t->t>}. */
    AT_ANY_SORT
  }

  final Rank rank;
  private final int arity;

  Operator(String name, int arity, Rank rank) {
    super(name);
    this.arity = arity;
    this.rank = rank;
  }

  /** Tells the search what to do next. The strategy has the right number of arguments. */
  abstract void run(Search search, Term strategy, Term subject);

  @Override
  public final void apply(Search search, Term strategy, Term subject) {
    if (arity == VARIADIC || arity == arityOf(strategy)) {
      run(search, strategy, subject);
    } else {
      search.fail();
    }
  }

  @Override
  public Scheme scheme(int given, Signature signature) {
    Type from = Type.unknown();
    Type result = Type.strategy(from, rank == Rank.LIKE_ARGUMENTS ? Type.unknown() : from);
    var arguments = new ArrayList<Type>();
    for (int i = 0; i < (arity == VARIADIC ? given : arity); i++) {
      arguments.add(rank == Rank.AT_ANY_SORT ? Type.strategy(Type.unknown()) : result);
    }
    return new Scheme(arguments, result);
  }

  /** Whether the argument at this index is a strategy, and not a plain term. */
  boolean takesStrategy(int index) {
    return true;
  }

  static int arityOf(Term term) {
    return term instanceof Application application ? application.arity() : 0;
  }

  static Term argument(Term term, int index) {
    return ((Application) term).argument(index);
  }
}
