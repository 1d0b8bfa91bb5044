package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Approximation;
import dev.alces.howl.internal.algebra.Infinities;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Splicing;
import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations. One that cannot be decided stays as it is. */
final class Comparisons implements Primitive.Family {
  static final String FUNCTIONS =
      """
      0 * SameQ UnsameQ Equal Unequal Less LessEqual Greater GreaterEqual
      1 * Inequality
      0 * Min Max : Flat NumericFunction OneIdentity Orderless
      """;

  private enum Truth {
    TRUE,
    FALSE,
    UNKNOWN;

    static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }
  }

  @Override
  public @Nullable Term apply(Call call) {
    if (call.name.equals("Min") || call.name.equals("Max")) {
      return extremum(call, call.name.equals("Max") ? 1 : -1);
    }
    boolean mixed = call.name.equals("Inequality");
    boolean pairwise = call.name.startsWith("Un");
    int stride = mixed ? 2 : 1;
    boolean known = true;
    for (int i = 0; i + stride < call.arity(); i += stride) {
      String relation =
          mixed && call.get(i + 1) instanceof Symbol symbol ? symbol.name() : call.name;
      for (int j = i + stride; j < (pairwise ? call.arity() : i + stride + 1); j++) {
        call.machine.meter.chore();
        Truth truth = holds(relation, call.get(i), call.get(j), call.calculator());
        if (truth == Truth.FALSE) {
          return Names.FALSE;
        }
        known &= truth == Truth.TRUE;
      }
    }
    return known ? Names.TRUE : null;
  }

  /** Whether the terms are equal, or are machine reals that differ in the last bit only. */
  static boolean same(Term a, Term b) {
    if (a instanceof Literal x
        && x.value() instanceof Double p
        && b instanceof Literal y
        && y.value() instanceof Double q) {
      return Math.abs(p - q) <= Math.ulp(p);
    }
    return Terms.equal(a, b);
  }

  private static Truth holds(String relation, Term a, Term b, Calculator calculator) {
    if (relation.endsWith("ameQ")) {
      return Truth.of(same(a, b) == relation.equals("SameQ"));
    }
    if (relation.equals("Equal") || relation.equals("Unequal")) {
      Truth equal = equal(a, b, calculator);
      return equal == Truth.UNKNOWN
          ? equal
          : Truth.of((equal == Truth.TRUE) == relation.equals("Equal"));
    }
    Integer order = Approximation.compare(a, b, calculator);
    if (order == null) {
      return Truth.UNKNOWN;
    }
    return switch (relation) {
      case "Less" -> Truth.of(order < 0);
      case "LessEqual" -> Truth.of(order <= 0);
      case "Greater" -> Truth.of(order > 0);
      case "GreaterEqual" -> Truth.of(order >= 0);
      default -> Truth.UNKNOWN;
    };
  }

  /** Lists are compared element by element. */
  private static Truth equal(Term left, Term right, Calculator calculator) {
    Truth result = Truth.TRUE;
    var pairs = new ArrayDeque<>(List.of(left, right));
    while (!pairs.isEmpty()) {
      calculator.meter.chore();
      Term a = pairs.pop();
      Term b = pairs.pop();
      Application x = Terms.as(a, Names.LIST);
      Application y = Terms.as(b, Names.LIST);
      if (x != null && y != null && !TermOrder.same(x, y)) {
        if (x.arity() != y.arity()) {
          return Truth.FALSE;
        }
        for (int i = 0; i < x.arity(); i++) {
          pairs.push(y.argument(i));
          pairs.push(x.argument(i));
        }
      } else if (!Terms.equal(a, b)) {
        Integer order = Approximation.compare(a, b, calculator);
        if (order == null ? isConstant(a) && isConstant(b) : order != 0) {
          return Truth.FALSE;
        }
        result = order == null ? Truth.UNKNOWN : result;
      }
    }
    return result;
  }

  private static boolean isConstant(Term term) {
    return term instanceof Numeral
        || term instanceof Literal
        || Terms.is(term, Names.TRUE)
        || Terms.is(term, Names.FALSE);
  }

  private static Term extremum(Call call, int sign) {
    Term best = Infinities.directed(-sign);
    var others = new LinkedHashSet<Term>();
    for (Term item :
        Splicing.flatten(call.term.rope.toArray(), Names.LIST, Pattern.MANY, call.machine.meter)) {
      Integer order =
          Numbers.isNumber(item) && Numbers.isNumber(best)
              ? Integer.valueOf(Numbers.compare(item, best))
              : Approximation.compare(item, best, call.calculator());
      if (order == null) {
        others.add(item);
      } else if (order * sign > 0) {
        best = item;
      }
    }
    if (others.isEmpty() || Infinities.direction(best) == sign) {
      return best;
    }
    if (Infinities.direction(best) == 0) {
      others.add(best);
    }
    if (others.size() == 1) {
      return others.iterator().next();
    }
    return others.size() == call.arity() && others.containsAll(call.term.rope.toList())
        ? call.unchanged()
        : call.machine.eval(Expression.of(call.term.head(), new ArrayList<>(others)));
  }
}
