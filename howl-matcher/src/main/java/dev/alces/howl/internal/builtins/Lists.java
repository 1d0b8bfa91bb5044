package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.Splicing;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Building and rearranging lists, and terms with any other head alike. */
final class Lists implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 1 Head Length Rest Most Reverse Accumulate
      1 2 Total First Last RotateLeft RotateRight
      2 2 Append Prepend
      0 * Join : Flat OneIdentity
      1 3 Flatten
      1 3 Range : Listable
      """;

  @Override
  public @Nullable Term apply(Call call) {
    Term result =
        switch (call.name) {
          case "Head" -> Terms.headOf(call.get(0));
          case "Length" -> Numeral.of(call.get(0) instanceof Application whole ? whole.arity() : 0);
          case "First", "Last" -> end(call);
          case "Join" -> join(call);
          case "Range" -> range(call);
          case "Total" -> total(call);
          default -> rearrange(call, call.compound(0));
        };
    return result == null ? null : call.machine.eval(result);
  }

  /** The head of the whole over some of its arguments, in their order. They stay evaluated. */
  static Term part(Machine machine, Application whole, Rope arguments) {
    return Expression.of(whole.head(), arguments).stamped(machine.symbols.stampOfPart(whole));
  }

  private static Term end(Call call) {
    if (call.arity() == 2 && !(call.get(0) instanceof Application whole && whole.arity() > 0)) {
      return call.get(1);
    }
    Rope items = nonEmpty(call.compound(0));
    return items.get(call.name.equals("First") ? 0 : items.size() - 1);
  }

  private static Rope nonEmpty(Application whole) {
    if (whole.arity() == 0) {
      throw new Refusal("empty", "`` has no elements", whole);
    }
    return Rope.argumentsOf(whole);
  }

  private static @Nullable Term total(Call call) {
    int depth = call.arity() == 2 ? call.count(1) : 1;
    Term[] list = {call.get(0)};
    return Terms.hasHead(list[0], Names.LIST)
        ? Expression.of(Names.PLUS, Splicing.flatten(list, Names.LIST, depth, call.machine.meter))
        : null;
  }

  private static Term rearrange(Call call, Application whole) {
    Machine machine = call.machine;
    Rope items = Rope.argumentsOf(whole);
    return switch (call.name) {
      case "Rest" -> part(machine, whole, nonEmpty(whole).remove(0));
      case "Most" -> part(machine, whole, nonEmpty(whole).remove(items.size() - 1));
      case "Append", "Prepend" -> extend(call, whole);
      case "Reverse" -> {
        List<Term> reversed = items.toList();
        Collections.reverse(reversed);
        yield Expression.of(whole.head(), reversed);
      }
      case "Accumulate" -> Symbol.of("FoldList").apply(Names.PLUS, whole);
      case "Flatten" -> {
        int depth = call.arity() > 1 ? call.count(1) : Integer.MAX_VALUE;
        yield Expression.of(
            whole.head(),
            Splicing.flatten(items.toArray(), call.get(2, whole.head()), depth, machine.meter));
      }
      default -> {
        if (!(call.get(1, Numbers.ONE) instanceof Word by)) {
          throw new Refusal("rspec", "cannot rotate by ``", call.get(1));
        }
        int size = Math.max(1, items.size());
        int cut = Math.floorMod(call.name.equals("RotateLeft") ? by.word : -by.word, size);
        yield Expression.of(
            whole.head(), items.slice(cut, items.size()).concat(items.slice(0, cut)));
      }
    };
  }

  private static Term extend(Call call, Application whole) {
    boolean last = call.name.equals("Append");
    Term item = call.get(1);
    int attributes = call.machine.symbols.attributes(whole.head());
    if ((attributes & Attributes.FLAT) != 0 && whole.arity() > 0) {
      return last
          ? Expression.of(whole.head(), whole, item)
          : Expression.of(whole.head(), item, whole);
    }
    Rope items = Rope.argumentsOf(whole).insert(last ? whole.arity() : 0, item);
    return isPlain(call.machine, whole) && call.machine.isValue(item)
        ? part(call.machine, whole, items)
        : Expression.of(whole.head(), items);
  }

  /** Whether any evaluated terms may stand as its arguments, in any order. */
  static boolean isPlain(Machine machine, Application whole) {
    return (machine.symbols.attributes(whole.head()) & ~Attributes.PROTECTED) == 0
        && !Terms.hasHead(whole.head(), Names.FUNCTION)
        && machine.symbols.stampOfPart(whole) != null;
  }

  private static Term join(Call call) {
    if (call.arity() == 0) {
      return Expression.of(Names.LIST);
    }
    Application first = call.compound(0);
    Rope items = Rope.EMPTY;
    boolean plain = true;
    for (int i = 0; i < call.arity(); i++) {
      Application next = call.compound(i);
      if (!Terms.equal(next.head(), first.head())) {
        throw new Refusal("heads", "`` and `` have different heads", first, next);
      }
      plain &= isPlain(call.machine, next);
      SizeLimit.ELEMENTS.check((double) items.size() + next.arity(), call.machine.meter);
      items = items.concat(Rope.argumentsOf(next));
    }
    return plain ? part(call.machine, first, items) : Expression.of(first.head(), items);
  }

  private static Term range(Call call) {
    Progression range = Progression.of(call.term.rope.toArray(), call.calculator());
    if (range == null) {
      throw new Refusal("range", "`` does not have proper bounds", call.term);
    }
    SizeLimit.ELEMENTS.check((double) range.count(), call.machine.meter);
    var items = new Term[(int) range.count()];
    for (int i = 0; i < items.length; i++) {
      call.machine.meter.chore();
      items[i] = range.get(i, call.calculator());
    }
    return Expression.of(Names.LIST, items);
  }
}
