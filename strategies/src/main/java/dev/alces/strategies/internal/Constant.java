package dev.alces.strategies.internal;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.search.Trail;
import dev.alces.kernel.internal.sorts.Scheme;
import dev.alces.kernel.internal.sorts.Type;
import java.util.List;

/** {@code [return u](t) = u}, and {@code [equal-to(u)](t) = u} if t is u. */
final class Constant extends Operator {
  private final boolean tests;

  Constant(String name, boolean tests) {
    super(name, 1, Rank.PRESERVING);
    this.tests = tests;
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    Term constant = argument(strategy, 0);
    if (tests && !constant.equals(subject)) {
      search.fail();
    } else {
      if (!tests) {
        search.whereabouts = search.whereabouts.after(Trail.Kind.STEP, strategy, 0);
      }
      search.succeed(constant);
    }
  }

  @Override
  public Scheme scheme(int given, Signature signature) {
    Type sort = Type.unknown();
    return new Scheme(List.of(sort), Type.strategy(sort));
  }

  @Override
  boolean takesStrategy(int index) {
    return false;
  }
}
