package dev.alces.kernel.internal.term;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Order, equality and hashing of terms, in time that follows the graph and not the tree. */
public final class TermOrder {
  /** After this many branching pairs a comparison starts to remember them. */
  private static final int UNREMEMBERED = 1 << 16;

  private static final int SHALLOW = 4;
  private static final int TOO_DEEP = 2;

  private TermOrder() {}

  public static int compare(Term left, Term right) {
    // Numbers in unary and lists grow in their last argument, which needs no stack.
    while (!same(left, right) && sameFunctor(left, right)) {
      if (left instanceof Compound.Unary a && right instanceof Compound.Unary b) {
        left = (Term) a.first;
        right = (Term) b.first;
      } else if (left instanceof Compound.Binary a && right instanceof Compound.Binary b) {
        int order = compareShallow(a.first, b.first, SHALLOW - 1);
        if (order != 0) {
          return order != TOO_DEEP ? order : compareApplications(a, b);
        }
        left = (Term) a.second;
        right = (Term) b.second;
      } else {
        break;
      }
    }
    if (same(left, right)) {
      return 0;
    }
    if (left instanceof Word a && right instanceof Word b) {
      return Long.compare(a.word, b.word);
    }
    if (!(left instanceof Compound a && right instanceof Compound b)) {
      return compareLeaves(left, right);
    }
    int order = compareShallow(a, b, SHALLOW);
    return order != TOO_DEEP ? order : compareApplications(left, right);
  }

  /**
   * The order of two small terms, by recursion and without allocation; or else {@link #TOO_DEEP}.
   */
  private static int compareShallow(Node x, Node y, int levels) {
    if (same(x, y)) {
      return 0;
    }
    if (!(x instanceof Compound a && y instanceof Compound b)) {
      return Integer.signum(compareLeaves((Term) x, (Term) y));
    }
    if (levels == 0) {
      return TOO_DEEP;
    }
    int order = sameFunctor(a, b) ? 0 : compareShallow(a.head(), b.head(), levels - 1);
    int arity = a.arity();
    order = order != 0 ? order : Integer.compare(arity, b.arity());
    for (int i = 0; order == 0 && i < arity; i++) {
      order = compareShallow(a.child(i), b.child(i), levels - 1);
    }
    return order;
  }

  /** Pairs are compared in preorder, so a pair that is met again has been found equal. */
  public static int compareApplications(Term left, Term right) {
    var pairs = new ArrayDeque<Node>();
    IdentityHashMap<Compound, Compound> equal = null;
    int branching = 0;
    pairs.push(right);
    pairs.push(left);
    while (!pairs.isEmpty()) {
      Node x = pairs.pop();
      Node y = pairs.pop();
      if (same(x, y)) {
        continue;
      }
      if (x instanceof Literal p
          && p.value() instanceof Quotation one
          && y instanceof Literal q
          && q.value() instanceof Quotation other) {
        pairs.push(other.quoted());
        pairs.push(one.quoted());
        continue;
      }
      if (!(x instanceof Compound a && y instanceof Compound b)) {
        int order = compareLeaves((Term) x, (Term) y);
        if (order != 0) {
          return order;
        }
        continue;
      }
      if (a.arity() > 1 && ++branching > UNREMEMBERED && equal == null) {
        equal = new IdentityHashMap<>();
      }
      if (equal != null && a.arity() > 1 && same(equal.put(a, b), b)) {
        continue;
      }
      if (a.arity() != b.arity()) {
        // Only the heads can still come before this difference.
        pairs.clear();
        pairs.push(new Word(b.arity()));
        pairs.push(new Word(a.arity()));
      } else {
        for (int i = a.arity() - 1; i >= 0; i--) {
          pairs.push(b.child(i));
          pairs.push(a.child(i));
        }
      }
      if (!sameFunctor(a, b)) {
        pairs.push(b.head());
        pairs.push(a.head());
      }
    }
    return 0;
  }

  private static int compareLeaves(Term left, Term right) {
    if (left instanceof Compound || right instanceof Compound) {
      return left instanceof Compound ? 1 : -1;
    }
    if (left instanceof Atom a && right instanceof Atom b) {
      return a.name().compareTo(b.name());
    }
    if (left instanceof Word a && right instanceof Word b) {
      return Long.compare(a.word, b.word);
    }
    if (left instanceof Numeral a && right instanceof Numeral b) {
      return a.value().compareTo(b.value());
    }
    if (left instanceof Variable a && right instanceof Variable b) {
      int order = a.name().compareTo(b.name());
      return order != 0 ? order : Boolean.compare(a.isSequence(), b.isSequence());
    }
    if (left instanceof Literal a && right instanceof Literal b) {
      return compareValues(a.value(), b.value());
    }
    return Integer.compare(rank(left), rank(right));
  }

  @SuppressWarnings("unchecked") // Literal.of takes only values comparable with their own class.
  private static int compareValues(Object a, Object b) {
    int order = classOf(a).getName().compareTo(classOf(b).getName());
    return order != 0 ? order : ((Comparable<Object>) a).compareTo(b);
  }

  private static Class<?> classOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  private static int rank(Term term) {
    if (term instanceof Numeral) {
      return 0;
    }
    return term instanceof Literal ? 1 : term instanceof Atom ? 2 : 3;
  }

  /** The hash, which every application below the term then keeps. */
  public static int hash(Term term) {
    if (term instanceof Compound root && root.memo() == 0) {
      var unhashed = new ArrayDeque<Compound>();
      unhashed.push(root);
      while (!unhashed.isEmpty()) {
        Compound node = unhashed.element();
        int waiting = unhashed.size();
        int hash = mix(node.arity(), node.head(), unhashed);
        for (int i = 0; i < node.arity() && node.memo() == 0; i++) {
          hash = mix(hash, node.argument(i), unhashed);
        }
        if (unhashed.size() == waiting && unhashed.pop().memo() == 0) {
          node.memo(Math.max(1, hash));
        }
      }
    }
    return knownHash(term);
  }

  /**
   * A bijection on 31 bits in either operand. A step that lost a bit would, along a chain such as
   * {@code s(s(...))}, run into a cycle within some 50,000 nodes.
   */
  private static int mix(int hash, Term part, ArrayDeque<Compound> unhashed) {
    if (part instanceof Compound compound && compound.memo() == 0) {
      unhashed.push(compound);
    }
    int mixed = ((hash + knownHash(part)) * 0x9E3779B1) & Integer.MAX_VALUE;
    return mixed ^ (mixed >>> 15);
  }

  private static int knownHash(Term term) {
    if (term instanceof Compound compound) {
      return compound.memo();
    }
    if (term instanceof Atom atom) {
      return atom.name().hashCode();
    }
    if (term instanceof Numeral numeral) {
      return numeral.isLong() ? Long.hashCode(numeral.longValue()) : numeral.value().hashCode();
    }
    return term instanceof Variable variable
        ? ~variable.name().hashCode()
        : ((Literal) term).value().hashCode();
  }

  /** Whether the two are one node, which is more than being equal. */
  public static boolean same(@Nullable Node a, Node b) {
    return a == b;
  }

  private static boolean sameFunctor(Node a, Node b) {
    return a.functor == b.functor;
  }
}
