package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Splicing;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions that apply a function. */
final class Functional implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 4 Map Apply
      1 2 MapApply Thread
      3 3 Nest NestList MapAt
      2 3 Fold FoldList FixedPoint
      1 3 Select
      """;

  @Override
  public @Nullable Term apply(Call call) {
    if (call.name.equals("Thread")) {
      Application whole = call.get(0) instanceof Application compound ? compound : null;
      Term threaded =
          whole != null && call.get(1, Names.LIST) instanceof Symbol list
              ? Splicing.thread(whole.head(), Rope.argumentsOf(whole).toArray(), list)
              : null;
      return call.machine.eval(threaded == null ? call.get(0) : threaded);
    }
    if (call.arity() == 1) {
      return null;
    }
    return switch (call.name) {
      case "Map" -> map(call, Levels.of(call, 2, Levels.FIRST), false);
      case "Apply" -> map(call, Levels.of(call, 2, Levels.TOP), true);
      case "MapApply" -> map(call, Levels.FIRST, true);
      case "MapAt" -> mapAt(call);
      case "Nest", "NestList" -> fold(call, call.get(1), null, call.count(2));
      case "FixedPoint" -> fixedPoint(call, call.get(1), 0, call.arity() == 3 ? call.count(2) : -1);
      case "Select" -> select(call);
      default -> fold(call);
    };
  }

  @Override
  public @Nullable Term applyCurried(Call call) {
    return Builtins.operatorForm(call, call.name.equals("Select"));
  }

  private static Term map(Call call, Levels levels, boolean replacesHead) {
    Term function = call.get(0);
    return new Walk(call.machine, levels, Walk.Order.INNERMOST) {
      @Override
      Term visit(Term part) {
        if (!replacesHead) {
          return Expression.of(function, part);
        }
        return part instanceof Application old
            ? Expression.of(function, Rope.argumentsOf(old))
            : KEEP;
      }
    }.over(call.get(1));
  }

  private static Term mapAt(Call call) {
    Term[] positions = Terms.listed(call.get(2));
    if (positions.length > 0 && !Terms.hasHead(positions[0], Names.LIST)) {
      positions = new Term[] {call.get(2)};
    }
    // Deeper positions go first, so that the paths to them still hold.
    Arrays.sort(positions, (a, b) -> Terms.listed(b).length - Terms.listed(a).length);
    Term whole = call.get(1);
    for (Term position : positions) {
      whole =
          Positions.replace(
              call.machine,
              whole,
              Terms.listed(position),
              part -> Expression.of(call.get(0), part));
    }
    return call.machine.eval(whole);
  }

  private static @Nullable Term fold(Call call) {
    Rope items = Rope.argumentsOf(call.compound(call.arity() - 1));
    items = call.arity() == 3 ? items.insert(0, call.get(1)) : items;
    if (items.isEmpty()) {
      return call.name.equals("FoldList") ? call.get(1) : null;
    }
    return fold(call, items.get(0), items, items.size() - 1);
  }

  /** Applies the function so many times, each time with the next of the items if there are any. */
  private static Term fold(Call call, Term start, @Nullable Rope items, int times) {
    if (call.name.endsWith("List")) {
      SizeLimit.ELEMENTS.check(times, call.machine.meter);
    }

    return new Continuation() {
      private final List<Term> values = new ArrayList<>();
      private int done;

      @Override
      public Term resume(Term value) {
        if (call.name.endsWith("List")) {
          values.add(value);
        }
        if (done++ == times) {
          return call.machine.eval(values.isEmpty() ? value : Expression.of(Names.LIST, values));
        }
        call.machine.meter.charge(null);
        Term function = call.get(0);
        return call.machine.eval(
            items == null
                ? Expression.of(function, value)
                : Expression.of(function, value, items.get(done)),
            this);
      }
    }.resume(start);
  }

  private static Term fixedPoint(Call call, Term value, long done, int most) {
    if (done == most) {
      return value;
    }
    call.machine.meter.charge(null);
    call.machine.countIteration(most < 0 ? done : 0);
    return call.machine.eval(
        Expression.of(call.get(0), value),
        next -> Comparisons.same(next, value) ? next : fixedPoint(call, next, done + 1, most));
  }

  private static Term select(Call call) {
    Application whole = call.compound(0);
    int most = call.arity() == 3 ? call.count(2) : Integer.MAX_VALUE;
    return new Continuation() {
      private final List<Term> kept = new ArrayList<>();
      private int next;

      @Override
      public Term resume(Term verdict) {
        if (Terms.is(verdict, Names.TRUE)) {
          kept.add(whole.argument(next - 1));
        }
        return next == whole.arity() || kept.size() == most
            ? call.machine.eval(Lists.part(call.machine, whole, Rope.of(kept)))
            : call.machine.eval(Expression.of(call.get(1), whole.argument(next++)), this);
      }
    }.resume(Names.FALSE);
  }
}
