package dev.alces.kernel.internal.sorts;

import dev.alces.kernel.Sort;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sort that may be partly unknown. Unification fills it in. */
public final class Type {
  /** How many levels of a sort are spelt out. Only an ill-formed term has more. */
  private static final int DEEPEST = 12;

  private @Nullable Type same;
  private final @Nullable Sort sort;
  private final @Nullable Type from;
  private final @Nullable Type to;

  private Type(@Nullable Sort sort, @Nullable Type from, @Nullable Type to) {
    this.sort = sort;
    this.from = from;
    this.to = to;
  }

  public static Type unknown() {
    return new Type(null, null, null);
  }

  public static Type of(Option<Sort> sort) {
    return new Type(sort.getOrNull(), null, null);
  }

  public static Type of(Sort sort) {
    return new Type(sort, null, null);
  }

  /** {@code <from->to>}. */
  public static Type strategy(Type from, Type to) {
    return new Type(null, from, to);
  }

  /** {@code <s->s>}. */
  public static Type strategy(Type sort) {
    return strategy(sort, sort);
  }

  private Type find() {
    Type root = this;
    while (root.same != null) {
      root = root.same;
    }
    return root;
  }

  /** Makes the two equal if they can be, and else leaves them as they were. */
  boolean unify(Type other) {
    if (other.same == null && other.sort == null && other.from == null && find() != other) {
      other.same = this;
      return true;
    }
    var bound = new ArrayList<Type>(2);
    boolean unified = unify(other, bound);
    for (int i = 0; !unified && i < bound.size(); i++) {
      bound.get(i).same = null;
    }
    return unified;
  }

  private void become(Type other, List<Type> bound) {
    same = other;
    bound.add(this);
  }

  private boolean unify(Type other, List<Type> bound) {
    var pairs = new ArrayDeque<Type>(4);
    pairs.add(this);
    pairs.add(other);
    while (!pairs.isEmpty()) {
      Type a = pairs.pop().find();
      Type b = pairs.pop().find();
      if (a == b) {
        continue;
      }
      if (b.sort == null && b.from == null) {
        b.become(a, bound);
      } else if (a.sort == null && a.from == null) {
        a.become(b, bound);
      } else if (a.sort != null && b.sort != null) {
        if (!a.sort.equals(b.sort)) {
          return false;
        }
      } else {
        Type x = a.expanded();
        Type y = b.expanded();
        if (x.from == null || x.to == null || y.from == null || y.to == null) {
          return false;
        }
        if (a.sort == null && b.sort == null) {
          b.become(a, bound);
        }
        pairs.addAll(List.of(x.from, y.from, x.to, y.to));
      }
    }
    return true;
  }

  private Type expanded() {
    return sort == null || sort.from().isEmpty() ? this : strategy(of(sort.from()), of(sort.to()));
  }

  /** The sort, if all of it is known. */
  public Option<Sort> sort() {
    String name = toString();
    return name.indexOf('?') < 0 || find().sort != null
        ? Option.some(new Sort(name))
        : Option.none();
  }

  @Override
  public String toString() {
    return name(DEEPEST);
  }

  private String name(int levels) {
    Type root = find();
    if (root.sort != null) {
      return root.sort.name();
    }
    return root.from == null || root.to == null || levels == 0
        ? "?"
        : "<" + root.from.name(levels - 1) + "->" + root.to.name(levels - 1) + ">";
  }
}
