package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayList;
import java.util.Collections;

/** Taking parts by their positions. */
final class Parts implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 * Part
      2 2 Take Drop
      3 3 Insert
      2 2 Delete
      """;

  @Override
  public Term apply(Call call) {
    if (call.name.equals("Part")) {
      return call.machine.eval(part(call));
    }
    Application whole = call.compound(0);
    Rope items = Rope.argumentsOf(whole);
    if (call.name.equals("Insert")) {
      int at = argument(Expression.of(whole.head(), items.insert(0, Names.NULL)), call.get(2));
      return call.machine.eval(Expression.of(whole.head(), items.insert(at, call.get(1))));
    }
    Rope kept =
        call.name.equals("Delete")
            ? items.remove(argument(whole, call.get(1)))
            : cut(whole, bounds(call.get(1)), call.name.equals("Take"));
    boolean reversed = Terms.as(call.get(1), Names.LIST, 3) != null;
    return call.machine.eval(
        reversed ? Expression.of(whole.head(), kept) : Lists.part(call.machine, whole, kept));
  }

  private static int argument(Application whole, Term position) {
    int index = Positions.index(whole, position);
    if (index < 0) {
      throw new Refusal("partw", "`` is not the position of an argument", position);
    }
    return index;
  }

  /**
   * The part; under a list of positions, with a {@code Part} for each that is still to be taken.
   */
  private static Term part(Call call) {
    Term part = call.get(0);
    for (int level = 1; level < call.arity(); level++) {
      Term position = call.get(level);
      boolean several =
          Terms.is(position, Names.ALL)
              || Terms.hasHead(position, Names.LIST)
              || Terms.headName(position).equals("Span");
      if (!several) {
        part = Positions.get(part, position);
        continue;
      }
      if (!(part instanceof Application whole)) {
        throw new Refusal("partd", "`` is an atom, and has no part ``", part, position);
      }
      Term[] chosen = choose(whole, position);
      Rope deeper = call.term.rope.slice(level + 1, call.arity());
      for (int i = 0; !deeper.isEmpty() && i < chosen.length; i++) {
        chosen[i] = Expression.of(Names.PART, deeper.insert(0, chosen[i]));
      }
      return Expression.of(whole.head(), chosen);
    }
    return part;
  }

  private static Term[] choose(Application whole, Term positions) {
    if (!Terms.hasHead(positions, Names.LIST)) {
      return cut(whole, bounds(positions), true).toArray();
    }
    Term[] chosen = Terms.listed(positions);
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = Positions.get(whole, chosen[i]);
    }
    return chosen;
  }

  /**
   * The first position, the last and the step of {@code n}, {@code {m, n}}, a span and their like.
   */
  private static long[] bounds(Term spec) {
    if (spec instanceof Word n) {
      return n.word < 0 ? new long[] {n.word, -1, 1} : new long[] {1, n.word, 1};
    }
    long[] bounds = {1, -1, 1};
    if (Terms.is(spec, Names.ALL)) {
      return bounds;
    }
    boolean sound = Terms.hasHead(spec, Names.LIST) || Terms.headName(spec).equals("Span");
    Rope parts = sound ? Rope.argumentsOf((Application) spec) : Rope.EMPTY;
    sound = !parts.isEmpty() && parts.size() <= 3;
    for (int i = 0; sound && i < parts.size(); i++) {
      if (parts.get(i) instanceof Word n && Math.abs((double) n.word) <= Pattern.MANY) {
        bounds[i] = n.word;
      } else {
        sound = Terms.is(parts.get(i), Names.ALL);
      }
    }
    if (!sound || bounds[2] == 0) {
      throw new Refusal("seqs", "`` is not a range of positions", spec);
    }
    bounds[1] = parts.size() == 1 ? bounds[0] : bounds[1];
    return bounds;
  }

  /** The arguments inside the bounds, or those outside. */
  private static Rope cut(Application whole, long[] bounds, boolean inside) {
    Rope items = Rope.argumentsOf(whole);
    long first = bounds[0] < 0 ? items.size() + bounds[0] : bounds[0] - 1;
    long last = bounds[1] < 0 ? items.size() + bounds[1] : bounds[1] - 1;
    long low = bounds[2] > 0 ? first : last;
    long end = (bounds[2] > 0 ? last : first) + 1;
    if (low < 0 || end > items.size() || low > end) {
      throw new Refusal(
          "take",
          "`` does not have positions `` to ``",
          whole,
          Numeral.of(bounds[0]),
          Numeral.of(bounds[1]));
    }
    if (bounds[2] == 1) {
      return inside
          ? items.slice((int) low, (int) end)
          : items.slice(0, (int) low).concat(items.slice((int) end, items.size()));
    }
    var chosen = new ArrayList<Term>();
    for (int i = 0; i < items.size(); i++) {
      if ((i >= low && i < end && (i - first) % bounds[2] == 0) == inside) {
        chosen.add(items.get(i));
      }
    }
    if (inside && bounds[2] < 0) {
      Collections.reverse(chosen);
    }
    return Rope.of(chosen);
  }
}
