package dev.alces.strategies.internal.analysis;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/**
 * A discrimination tree: first-order patterns as strings of symbols in preorder. It finds those
 * that may unify with another pattern, without a look at the rest.
 */
public final class LeftSides {
  /** A symbol with its number of arguments. All variables are alike. */
  private record Key(Term head, int arity) {
    static final Key ANY = new Key(Variable.of("_"), 0);

    static Key of(Term term) {
      if (term instanceof Application call) {
        return new Key(call.head(), call.arity());
      }
      return term instanceof Variable ? ANY : new Key(term, 0);
    }
  }

  private static final class Node {
    final Map<Key, Node> next = new HashMap<>(2);
    final ArrayList<Integer> numbers = new ArrayList<>(0);
  }

  /** A way through the tree: so many terms are to be skipped, and then the rest is to be met. */
  private record Path(Node node, int skipped, List<Term> rest) {}

  private final Node root = new Node();

  public void add(Term pattern, int number) {
    Node node = root;
    for (List<Term> rest = List.of(pattern); !rest.isEmpty(); rest = entered(rest)) {
      node = node.next.computeIfAbsent(Key.of(rest.head()), key -> new Node());
    }
    node.numbers.add(number);
  }

  /** The numbers of the patterns that differ from this one in no symbol, in no order. */
  public List<Integer> compatible(Term pattern) {
    List<Integer> found = List.empty();
    var paths = new ArrayDeque<Path>();
    paths.push(new Path(root, 0, List.of(pattern)));
    while (!paths.isEmpty()) {
      Path path = paths.pop();
      Map<Key, Node> next = path.node().next;
      List<Term> rest = path.rest();
      if (path.skipped() > 0) {
        next.forEach(
            (key, node) -> paths.push(new Path(node, path.skipped() - 1 + key.arity(), rest)));
      } else if (rest.isEmpty()) {
        found = found.prependAll(path.node().numbers);
      } else if (rest.head() instanceof Variable) {
        paths.push(new Path(path.node(), 1, rest.tail()));
      } else {
        Node same = next.get(Key.of(rest.head()));
        if (same != null) {
          paths.push(new Path(same, 0, entered(rest)));
        }
        Node any = next.get(Key.ANY);
        if (any != null) {
          paths.push(new Path(any, 0, rest.tail()));
        }
      }
    }
    return found;
  }

  /** The terms, with the first replaced by its arguments. */
  private static List<Term> entered(List<Term> terms) {
    return terms.head() instanceof Application call
        ? terms.tail().prependAll(call.arguments())
        : terms.tail();
  }
}
