package dev.alces.kernel.internal.term;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes a value for a term from the values of its parts, without recursion. The time follows the
 * size of the graph, not of the tree.
 */
public abstract class Fold<R> {
  /** So many applications are visited before a table is worth its cost. */
  private static final int UNREMEMBERED = 32;

  /** An application whose head and first arguments have their values on top of the stack. */
  private static final class Visit {
    final Application node;
    int next = -1;

    Visit(Application node) {
      this.node = node;
    }
  }

  /** The value of a term that need not be entered, or null to enter it. Leaves must have one. */
  protected abstract @Nullable R whole(Term term);

  /** The value of a head, or null to enter it. */
  protected @Nullable R head(Term head) {
    return whole(head);
  }

  /** The value of an application. The list is valid during the call only. */
  protected abstract R combine(Application application, R head, List<R> arguments);

  /** Whether another occurrence of the application may be given this value too. */
  protected boolean remembers(Application application, R value) {
    return true;
  }

  protected static boolean same(Node one, Node other) {
    return one == other;
  }

  public final R over(Term term) {
    R known = whole(term);
    if (known != null) {
      return known;
    }
    IdentityHashMap<Term, R> done = null;
    int combined = 0;
    var values = new ArrayList<R>();
    var visits = new ArrayDeque<Visit>();
    visits.push(new Visit((Application) term));
    while (!visits.isEmpty()) {
      Visit visit = visits.element();
      Application node = visit.node;
      if (visit.next < node.arity()) {
        int index = visit.next++;
        Term part = index < 0 ? node.head() : node.argument(index);
        R value = index < 0 ? head(part) : whole(part);
        value = value == null && done != null ? done.get(part) : value;
        if (value == null) {
          visits.push(new Visit((Application) part));
        } else {
          values.add(value);
        }
      } else {
        int base = values.size() - node.arity();
        R value = combine(node, values.get(base - 1), values.subList(base, values.size()));
        values.subList(base - 1, values.size()).clear();
        values.add(value);
        if (++combined > UNREMEMBERED && remembers(node, value)) {
          done = done == null ? new IdentityHashMap<>() : done;
          done.put(node, value);
        }
        visits.pop();
      }
    }
    return values.get(0);
  }
}
