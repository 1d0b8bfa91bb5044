package dev.alces.strategies.internal;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Continuation;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.sorts.Scheme;
import dev.alces.kernel.internal.sorts.Type;
import java.util.List;

/** {@code [S1 ; S2](t) = [S2]([S1](t))}. */
final class Sequence extends Operator {
  /** Applies a strategy to each result. */
  static final class Then extends Continuation {
    private final Term strategy;

    Then(Term strategy) {
      this.strategy = strategy;
    }

    @Override
    protected void resume(Search search, Term result) {
      search.call(strategy, result);
    }
  }

  Sequence() {
    super(";", 2, Rank.LIKE_ARGUMENTS);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    search.push(new Then(argument(strategy, 1)));
    search.call(argument(strategy, 0), subject);
  }

  @Override
  public Scheme scheme(int given, Signature signature) {
    Type from = Type.unknown();
    Type middle = Type.unknown();
    Type to = Type.unknown();
    return new Scheme(
        List.of(Type.strategy(from, middle), Type.strategy(middle, to)), Type.strategy(from, to));
  }
}
