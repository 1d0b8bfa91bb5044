package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.CanonicalOrder;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;

/** Sorting, and lists as sets. */
final class Sorting implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 2 Sort Ordering
      1 1 OrderedQ DeleteDuplicates
      0 * Union Intersection : Flat OneIdentity
      1 * Complement
      """;

  @Override
  public Term apply(Call call) {
    if (call.arity() == 0) {
      return Expression.of(Names.LIST);
    }
    Application whole = call.compound(0);
    List<Term> items = Rope.argumentsOf(whole).toList();
    return switch (call.name) {
      case "OrderedQ" ->
          Names.truth(Multisets.isSorted(Rope.argumentsOf(whole), CanonicalOrder.TERMS));
      case "Ordering" -> ordering(call, items);
      case "DeleteDuplicates" -> rebuilt(call, new ArrayList<>(new LinkedHashSet<>(items)));
      case "Sort" -> {
        if (call.arity() == 2) {
          yield new MergeSort(call, items.toArray(new Term[0])).proceed();
        }
        items.sort(CanonicalOrder.TERMS);
        yield rebuilt(call, items);
      }
      default -> combine(call, whole);
    };
  }

  private static Term rebuilt(Call call, List<Term> items) {
    return call.machine.eval(Expression.of(call.compound(0).head(), items));
  }

  private static Term ordering(Call call, List<Term> items) {
    var positions = new ArrayList<Numeral>();
    for (int i = 1; i <= items.size(); i++) {
      positions.add(Numeral.of(i));
    }
    positions.sort(
        Comparator.comparing(n -> items.get((int) n.longValue() - 1), CanonicalOrder.TERMS));
    Term all = Expression.of(Names.LIST, positions);
    return call.machine.eval(call.arity() == 1 ? all : Symbol.of("Take").apply(all, call.get(1)));
  }

  private static Term combine(Call call, Application first) {
    var result = new HashSet<>(Rope.argumentsOf(first).toList());
    for (int i = 1; i < call.arity(); i++) {
      if (!Terms.equal(call.compound(i).head(), first.head())) {
        throw new Refusal("heads", "`` and `` have different heads", first, call.get(i));
      }
      var other = new HashSet<>(Rope.argumentsOf(call.compound(i)).toList());
      switch (call.name) {
        case "Union" -> result.addAll(other);
        case "Intersection" -> result.retainAll(other);
        default -> result.removeAll(other);
      }
    }
    var sorted = new ArrayList<>(result);
    sorted.sort(CanonicalOrder.TERMS);
    return rebuilt(call, sorted);
  }

  /** A bottom-up merge sort that stops to have each comparison evaluated. */
  private static final class MergeSort implements Continuation {
    private final Call call;
    private Term[] from;
    private Term[] to;
    private int width = 1;
    private int left;
    private int middle;
    private int right;
    private int end;

    MergeSort(Call call, Term[] items) {
      this.call = call;
      this.from = items;
      this.to = new Term[items.length];
    }

    @Override
    public Term resume(Term inOrder) {
      take(!Terms.is(inOrder, Names.FALSE) && !Numbers.is(inOrder, -1));
      return proceed();
    }

    private void take(boolean first) {
      int at = left + right - middle;
      to[at] = first ? from[left++] : from[right++];
    }

    Term proceed() {
      while (width < from.length) {
        if (left < middle && right < end) {
          return call.machine.eval(Expression.of(call.get(1), from[left], from[right]), this);
        }
        if (left < middle || right < end) {
          take(left < middle);
        } else if (end < from.length) {
          left = end;
          middle = Math.min(from.length, left + width);
          right = middle;
          end = Math.min(from.length, middle + width);
        } else {
          from = to;
          to = new Term[from.length];
          width *= 2;
          left = middle = right = end = 0;
        }
      }
      return rebuilt(call, Arrays.asList(from));
    }
  }
}
