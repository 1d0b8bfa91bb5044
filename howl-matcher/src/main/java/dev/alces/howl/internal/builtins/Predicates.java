package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Approximation;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Tests of one term. */
final class Predicates implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 1 TrueQ AtomQ NumberQ IntegerQ StringQ ListQ NumericQ NumericFunctionQ
      1 1 EvenQ OddQ Positive Negative NonNegative NonPositive : Listable
      """;

  @Override
  public @Nullable Term apply(Call call) {
    Term term = call.get(0);
    return switch (call.name) {
      case "TrueQ" -> Names.truth(Terms.is(term, Names.TRUE));
      case "AtomQ" -> Names.truth(!(term instanceof Application));
      case "NumberQ" -> Names.truth(Numbers.isNumber(term));
      case "IntegerQ" -> Names.truth(term instanceof Numeral);
      case "StringQ" -> Names.truth(Terms.text(term) != null);
      case "ListQ" -> Names.truth(Terms.hasHead(term, Names.LIST));
      case "NumericQ" -> Names.truth(isNumeric(term, call.machine));
      case "NumericFunctionQ" -> Names.truth(isNumericFunction(term, call.machine));
      case "EvenQ", "OddQ" ->
          Names.truth(
              term instanceof Numeral n && n.value().testBit(0) == call.name.equals("OddQ"));
      default -> {
        Integer sign = Approximation.compare(term, Numbers.ZERO, call.calculator());
        yield sign == null
            ? null
            : Names.truth(
                (call.name.endsWith("Positive") ? sign > 0 : sign < 0)
                    != call.name.startsWith("Non"));
      }
    };
  }

  private static boolean isNumericFunction(Term head, Machine machine) {
    return (machine.symbols.attributes(head) & Attributes.NUMERIC_FUNCTION) != 0;
  }

  private static boolean isNumeric(Term term, Machine machine) {
    var pending = new ArrayDeque<Term>();
    pending.push(term);
    while (!pending.isEmpty()) {
      machine.meter.chore();
      Term next = pending.pop();
      if (next instanceof Application call && isNumericFunction(call.head(), machine)) {
        pending.addAll(Rope.argumentsOf(call).toList());
      } else if (!Numbers.isNumber(next) && !Terms.is(next, Names.PI) && !Terms.is(next, Names.E)) {
        return false;
      }
    }
    return true;
  }
}
