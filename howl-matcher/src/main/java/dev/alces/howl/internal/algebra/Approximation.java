package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.Reals;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import org.jspecify.annotations.Nullable;

/** The numerical values of terms such as {@code Pi + Sqrt[2]}. */
public final class Approximation {
  /** The most parts of a term that are looked at, which bounds the recursion too. */
  private static final int MOST_PARTS = 200;

  /** Exact terms that agree to this many digits are not told apart. */
  private static final int DIGITS = 60;

  private static final int GUARD_DIGITS = 30;

  private final int precision;
  private final Calculator calculator;
  private int parts;

  private Approximation(int precision, Calculator calculator) {
    this.calculator = calculator;
    this.precision = precision;
  }

  /** The value as a real, or null if it has none. */
  public static @Nullable Term of(Term term, int precision, Calculator calculator) {
    return new Approximation(precision, calculator).value(term);
  }

  /** A number as it is, and any other term to many digits. */
  public static @Nullable Term closely(Term term, Calculator calculator) {
    if (Numbers.isNumber(term)) {
      return term;
    }
    Term rough = of(term, Numbers.MACHINE, calculator);
    Term fine = rough == null ? null : of(term, DIGITS + GUARD_DIGITS, calculator);
    return fine == null ? null : Numbers.approximate(fine, DIGITS);
  }

  /** The order of two values, infinite ones included; null if it cannot be told. */
  public static @Nullable Integer compare(Term a, Term b, Calculator calculator) {
    if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
      return Numbers.compareLoosely(a, b);
    }
    int left = Infinities.direction(a);
    int right = Infinities.direction(b);
    Term x = left == 0 ? of(a, Numbers.MACHINE, calculator) : a;
    Term y = right == 0 ? of(b, Numbers.MACHINE, calculator) : b;
    if (x == null || y == null) {
      return null;
    }
    if (left != 0 || right != 0 || Terms.equal(a, b)) {
      return Integer.compare(left, right);
    }
    x = closely(a, calculator);
    y = closely(b, calculator);
    if (x == null || y == null) {
      return null;
    }
    int order = Numbers.compareLoosely(x, y);
    if (Numbers.isReal(a) || Numbers.isReal(b)) {
      return order;
    }
    // A sum that should be 0 leaves a residue, which is large only beside 0.
    double gap = Math.abs(Numbers.toDouble(calculator.subtract(x, y)));
    return order == 0 || gap < Math.pow(10, -DIGITS) ? null : order;
  }

  private @Nullable Term value(Term term) {
    if (!(term instanceof Application call)) {
      return term instanceof Symbol symbol
          ? Reals.constant(symbol.name(), precision, calculator)
          : Numbers.isNumber(term) ? Numbers.approximate(term, precision) : null;
    }
    parts += call.arity();
    if (parts > MOST_PARTS || call.arity() == 0) {
      return null;
    }
    var values = new Term[call.arity()];
    for (int i = 0; i < values.length; i++) {
      Term value = value(call.argument(i));
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    String name = Terms.headName(call);
    if (name.equals("Plus") || name.equals("Times")) {
      Term total = values[0];
      for (int i = 1; i < values.length; i++) {
        total =
            name.equals("Plus")
                ? calculator.add(total, values[i])
                : calculator.multiply(total, values[i]);
      }
      return total;
    }
    if (name.equals("Power")
        && values.length == 2
        && call.argument(1) instanceof Word exponent
        && Numbers.signum(values[0]) != 0) {
      return calculator.power(values[0], exponent.value());
    }
    return values.length > 2 ? null : Reals.apply(calculator, name, values);
  }
}
