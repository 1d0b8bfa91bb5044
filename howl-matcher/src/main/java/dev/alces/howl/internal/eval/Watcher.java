package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.term.Expression;
import dev.alces.kernel.Application;
import dev.alces.kernel.Observer;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Tells a run's observer of each rule that is applied. A step here has no position. */
final class Watcher {
  private static final Term OMITTED = dev.alces.kernel.Step.OMITTED;

  /** Bounds the recursion of {@link #cut}, whatever the observer asks for. */
  private static final int DEEPEST = 32;

  private final Observer observer;

  Watcher(Observer observer) {
    this.observer = observer;
  }

  void applied(Rule rule, Term redex, Code result, @Nullable Term[] values) {
    int detail = observer.detail();
    Term before = detail == 0 ? OMITTED : cut(redex, detail, DEEPEST);
    Term after = detail == 0 ? OMITTED : cut(result.instantiate(values), detail, DEEPEST);
    observer.step(dev.alces.kernel.Step.of(rule, Option::none, before, after));
  }

  /** The term within so many nodes. The arguments share them, and pass on what they do not need. */
  private static Term cut(Term term, int nodes, int levels) {
    if (!(term instanceof Application call) || size(term, nodes) <= nodes) {
      return term;
    }
    if (nodes <= 1 || levels == 0) {
      return OMITTED;
    }
    int left = nodes - 1;
    int shown = Math.min(call.arity(), Math.max(1, left / 3));
    var arguments = new ArrayList<Term>();
    for (int i = 0; i < shown; i++) {
      Term argument = cut(call.argument(i), Math.max(1, left / (shown - i)), levels - 1);
      arguments.add(argument);
      left -= (int) Math.min(size(argument, nodes), nodes);
    }
    if (shown < call.arity()) {
      arguments.add(OMITTED);
    }
    return Expression.of(cut(call.head(), nodes / 4, levels - 1), arguments);
  }

  /** The number of nodes, or some number above the bound. */
  private static long size(Term term, int bound) {
    var pending = new ArrayDeque<Term>();
    pending.push(term);
    long size = 1;
    while (!pending.isEmpty() && size <= bound) {
      if (pending.pop() instanceof Application call) {
        size += call.arity() + (call.head() instanceof Application ? 1L : 0L);
        pending.push(call.head());
        for (int i = 0; i < call.arity() && size <= bound; i++) {
          pending.push(call.argument(i));
        }
      }
    }
    return size;
  }
}
