package dev.alces.strategies.internal;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.sorts.Scheme;
import dev.alces.kernel.internal.sorts.Type;
import java.util.List;

/** {@code if true then S1 else S2 = S1}, and {@code if false then S1 else S2 = S2}. */
final class IfTrue extends Operator {
  IfTrue() {
    super("if-else", 3, Rank.LIKE_ARGUMENTS);
  }

  @Override
  void run(Search search, Term strategy, Term subject) {
    Term condition = argument(strategy, 0);
    if (condition.equals(Symbol.TRUE)) {
      search.call(argument(strategy, 1), subject);
    } else if (condition.equals(Symbol.FALSE)) {
      search.call(argument(strategy, 2), subject);
    } else {
      search.fail();
    }
  }

  @Override
  public Scheme scheme(int given, Signature signature) {
    Type branch = Type.strategy(Type.unknown(), Type.unknown());
    return new Scheme(List.of(Type.of(signature.sortOf(Symbol.TRUE)), branch, branch), branch);
  }

  @Override
  boolean takesStrategy(int index) {
    return index > 0;
  }
}
