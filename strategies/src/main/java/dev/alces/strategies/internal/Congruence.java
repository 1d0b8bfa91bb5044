package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.search.Search;
import dev.alces.kernel.internal.sorts.Scheme;
import dev.alces.kernel.internal.sorts.Type;
import dev.alces.kernel.internal.term.Atom;
import java.util.ArrayDeque;
import java.util.ArrayList;

/**
 * {@code [f(S1, ..., Sn)](f(t1, ..., tn)) = f([S1](t1), ..., [Sn](tn))}. The strategy's head is not
 * f itself, whose equations would then rewrite the strategy.
 */
public final class Congruence extends Operator {
  /** The symbol that this is the congruence of. */
  public final Symbol target;

  private final boolean associative;

  public Congruence(Symbol target) {
    this(target, false);
  }

  /** The terms of an associative symbol are flat, so nested congruences of it count as one. */
  public Congruence(Symbol target, boolean associative) {
    super("~" + target.name(), VARIADIC, Rank.AT_ANY_SORT);
    this.target = Atom.free(target);
    this.associative = associative;
  }

  @Override
  void run(Search search, Term written, Term subject) {
    Term strategy = associative ? flattened(written) : written;
    Term head = subject instanceof Application application ? application.head() : subject;
    if (arityOf(subject) != arityOf(strategy) || !target.equals(head)) {
      search.fail();
      return;
    }
    new Arguments() {
      @Override
      void rewrite(Search current, int index, Term argument) {
        current.call(argument(strategy, index), argument);
      }
    }.all(search, subject, false);
  }

  private Term flattened(Term strategy) {
    var operands = new ArrayList<Term>();
    var pending = new ArrayDeque<Term>();
    pending.push(strategy);
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Application nested && equals(nested.head())) {
        for (int i = nested.arity() - 1; i >= 0; i--) {
          pending.push(nested.argument(i));
        }
      } else {
        operands.add(next);
      }
    }
    return operands.size() > arityOf(strategy) ? apply(operands) : strategy;
  }

  /** {@code f : (s1 ... sn) s} gives {@code (<s1->s1> ... <sn->sn>) <s->s>}, one level up. */
  @Override
  public Scheme scheme(int given, Signature signature) {
    Scheme below =
        target instanceof Scheme.Polymorphic polymorphic
            ? polymorphic.scheme(given, signature)
            : signature.operator(target).map(Scheme::of).getOrElse(Scheme.unknown(given));
    var arguments = new ArrayList<Type>();
    for (Type sort : below.arguments()) {
      arguments.add(Type.strategy(sort));
    }
    return new Scheme(arguments, Type.strategy(below.result()));
  }

  @Override
  public Symbol underlying() {
    return target;
  }
}
