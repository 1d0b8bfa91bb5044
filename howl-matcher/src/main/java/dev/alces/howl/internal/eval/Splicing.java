package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of evaluation that only rearrange arguments. */
public final class Splicing {
  private Splicing() {}

  /** The arguments with each {@code Sequence} spliced in; the same array if there is none. */
  static Term[] sequences(Term[] arguments, Meter meter) {
    for (Term argument : arguments) {
      if (Terms.hasHead(argument, Names.SEQUENCE)) {
        return flatten(arguments, Names.SEQUENCE, Integer.MAX_VALUE, meter).toArray(new Term[0]);
      }
    }
    return arguments;
  }

  /** Whether an argument is a {@code Sequence} or an {@code Unevaluated}. */
  static boolean isWrapper(Term term) {
    return Terms.hasHead(term, Names.SEQUENCE) || Terms.hasHead(term, Names.UNEVALUATED);
  }

  private record Nested(Term term, int depth) {}

  /** The terms, with applications of the head spliced in down to a depth. */
  public static List<Term> flatten(Term[] terms, Term head, int depth, Meter meter) {
    var flat = new ArrayList<Term>();
    var pending = new ArrayDeque<Nested>();
    pending.push(new Nested(Expression.of(head, terms), -1));
    while (!pending.isEmpty()) {
      Nested next = pending.pop();
      if (next.depth() < depth
          && next.term() instanceof Application inner
          && Terms.equal(inner.head(), head)) {
        SizeLimit.ELEMENTS.check((double) flat.size() + pending.size() + inner.arity(), meter);
        for (int i = inner.arity() - 1; i >= 0; i--) {
          pending.push(new Nested(inner.argument(i), next.depth() + 1));
        }
      } else {
        flat.add(next.term());
      }
      meter.chore();
    }
    return flat;
  }

  /** The arguments without their {@code Unevaluated} wrappers, or null if none has one. */
  static Term @Nullable [] unwrapped(Term[] arguments) {
    Term[] bare = null;
    for (int i = 0; i < arguments.length; i++) {
      Application wrapper = Terms.as(arguments[i], Names.UNEVALUATED, 1);
      if (wrapper != null) {
        bare = bare == null ? Arrays.copyOf(arguments, arguments.length) : bare;
        bare[i] = wrapper.argument(0);
      }
    }
    return bare;
  }

  /**
   * {@code f[{a, b}, c] = {f[a, c], f[b, c]}}, or null if no argument is a list.
   *
   * @throws Refusal if the lists differ in length
   */
  public static @Nullable Term thread(Term head, Term[] arguments, Symbol list) {
    int length = -1;
    for (Term argument : arguments) {
      Application row = Terms.as(argument, list);
      if (row != null && length >= 0 && row.arity() != length) {
        throw new Refusal(
            "tdlen", "the lists in `` are of unequal length", Expression.of(head, arguments));
      }
      length = row == null ? length : row.arity();
    }
    if (length < 0) {
      return null;
    }
    var calls = new Term[length];
    for (int i = 0; i < length; i++) {
      var column = new Term[arguments.length];
      for (int j = 0; j < column.length; j++) {
        Application row = Terms.as(arguments[j], list);
        column[j] = row == null ? arguments[j] : row.argument(i);
      }
      calls[i] = Expression.of(head, column);
    }
    return Expression.of(list, calls);
  }
}
