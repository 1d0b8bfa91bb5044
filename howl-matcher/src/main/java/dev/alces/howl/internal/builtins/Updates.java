package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;

/** Assignments of a new value that is made from the old one. */
final class Updates implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 1 Increment Decrement PreIncrement PreDecrement : HoldFirst
      2 2 AddTo SubtractFrom TimesBy DivideBy AppendTo PrependTo : HoldFirst
      """;

  @Override
  public Term apply(Call call) {
    Term target = call.get(0);
    return call.machine.eval(
        target,
        old -> {
          if (Terms.equal(old, target)) {
            return call.refuse(new Refusal("rvalue", "`` has no value to change", target));
          }
          if (call.name.endsWith("pendTo") && !(old instanceof Application)) {
            return call.refuse(new Refusal("normal", "`` is an atom, and has no parts", old));
          }
          Term assignment = Expression.of(Names.SET, target, updated(call, old));
          return call.name.equals("Increment") || call.name.equals("Decrement")
              ? call.machine.eval(assignment, changed -> old)
              : call.machine.eval(assignment);
        });
  }

  private static Term updated(Call call, Term old) {
    return switch (call.name) {
      case "Increment", "PreIncrement" -> Expression.of(Names.PLUS, old, Numbers.ONE);
      case "Decrement", "PreDecrement" -> Expression.of(Names.PLUS, old, Numbers.MINUS_ONE);
      case "AddTo" -> Expression.of(Names.PLUS, old, call.get(1));
      case "SubtractFrom" ->
          Expression.of(
              Names.PLUS, old, Expression.of(Names.TIMES, Numbers.MINUS_ONE, call.get(1)));
      case "TimesBy" -> Expression.of(Names.TIMES, old, call.get(1));
      case "DivideBy" ->
          Expression.of(Names.TIMES, old, Powers.power(call.get(1), Numbers.MINUS_ONE));
      default ->
          Expression.of(
              Symbol.of(call.name.equals("AppendTo") ? "Append" : "Prepend"), old, call.get(1));
    };
  }
}
