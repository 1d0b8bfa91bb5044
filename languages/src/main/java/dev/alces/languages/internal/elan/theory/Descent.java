package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Rebuilds a tree without recursion, handing a context down to each subterm. */
public abstract class Descent<C> {
  private static final class Visit<C> {
    final Application node;
    final C context;
    final List<Term> done = new ArrayList<>(2);

    Visit(Application node, C context) {
      this.node = node;
      this.context = context;
    }
  }

  /** What stands in for a term before its arguments are visited. */
  protected Term enter(Term term, C context) {
    return term;
  }

  /** What stands in for a term without arguments. It is not visited in turn. */
  protected Term leaf(Term term, C context) {
    return term;
  }

  /** The context of an argument. */
  protected C context(Application parent, int index, C context) {
    return context;
  }

  /** What stands in for an application once its arguments are rebuilt. */
  protected Term leave(Application old, List<Term> arguments, C context) {
    return Templates.rebuild(old, old.head(), arguments);
  }

  public final Term over(Term root, C context) {
    Term first = enter(root, context);
    if (!(first instanceof Application top)) {
      return leaf(first, context);
    }
    var visits = new ArrayDeque<Visit<C>>();
    visits.push(new Visit<>(top, context));
    while (true) {
      Visit<C> visit = visits.element();
      int index = visit.done.size();
      if (index < visit.node.arity()) {
        C inner = context(visit.node, index, visit.context);
        Term argument = enter(visit.node.argument(index), inner);
        if (argument instanceof Application node) {
          visits.push(new Visit<>(node, inner));
        } else {
          visit.done.add(leaf(argument, inner));
        }
      } else {
        Term rebuilt = leave(visits.pop().node, visit.done, visit.context);
        if (visits.isEmpty()) {
          return rebuilt;
        }
        visits.element().done.add(rebuilt);
      }
    }
  }
}
