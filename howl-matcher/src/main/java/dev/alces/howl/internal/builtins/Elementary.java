package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Approximation;
import dev.alces.howl.internal.algebra.Infinities;
import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.Rational;
import dev.alces.howl.internal.number.Reals;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Word;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The elementary functions, at reals and at a few exact points; and {@code N}. */
final class Elementary implements Primitive.Family {
  static final String FUNCTIONS =
      "1 1 "
          + Reals.UNARY
          + " : Listable NumericFunction\n1 2 Log ArcTan : Listable NumericFunction\n1 2 N";

  /** {@code N} works with this many more digits than it gives. */
  private static final int GUARD_DIGITS = 30;

  @Override
  public @Nullable Term apply(Call call) {
    if (call.name.equals("N")) {
      return numerical(call);
    }
    Term result =
        call.arity() == 1
            ? exact(call.name, call.get(0), call.calculator())
            : exact(call.name, call.get(0), call.get(1), call.calculator());
    for (Term argument : call.term.rope.toArray()) {
      if (Numbers.isReal(argument)) {
        result = Approximation.of(call.term, Numbers.precision(argument), call.calculator());
      }
    }
    return result == null ? null : call.machine.eval(result);
  }

  private static Term fraction(long above, long below, Term of) {
    return Expression.of(
        Names.TIMES, Rational.of(BigInteger.valueOf(above), BigInteger.valueOf(below)), of);
  }

  private static @Nullable Term exact(String name, Term x, Calculator calculator) {
    boolean zero = Numbers.is(x, 0);
    boolean one = Numbers.is(x, 1);
    return switch (name) {
      case "Exp" -> Powers.power(Names.E, x);
      case "Exp2" -> Powers.power(Numeral.of(2), x);
      case "Exp10" -> Powers.power(Numeral.of(10), x);
      case "Log" -> zero ? Infinities.directed(-1) : logarithm(Names.E, x, calculator);
      case "Log2" -> logarithm(Numeral.of(2), x, calculator);
      case "Log10" -> logarithm(Numeral.of(10), x, calculator);
      case "CubeRoot" -> cubeRoot(x, calculator);
      case "Sin", "Cos", "Tan", "Cot", "Sec", "Csc" -> circular(name, x, calculator);
      case "Cosh", "Sech" -> zero ? Numbers.ONE : null;
      case "Coth", "Csch" -> zero ? Names.COMPLEX_INFINITY : null;
      case "ArcSin" -> zero ? x : one ? fraction(1, 2, Names.PI) : null;
      case "ArcCos" -> zero ? fraction(1, 2, Names.PI) : one ? Numbers.ZERO : null;
      case "ArcTan" ->
          zero || one || Numbers.is(x, -1) ? fraction(((Word) x).word, 4, Names.PI) : null;
      case "ArcCosh" -> one ? Numbers.ZERO : null;
      default -> zero ? x : null;
    };
  }

  private static @Nullable Term exact(String name, Term x, Term y, Calculator calculator) {
    if (name.equals("Log")) {
      Term whole = logarithm(x, y, calculator);
      Symbol log = Symbol.of("Log");
      return whole != null
          ? whole
          : Names.TIMES.apply(log.apply(y), Powers.power(log.apply(x), Numbers.MINUS_ONE));
    }
    if (!Numbers.isExact(x) || !Numbers.isExact(y) || (Numbers.is(x, 0) && Numbers.is(y, 0))) {
      return null;
    }
    if (Numbers.is(x, 0)) {
      return fraction(Numbers.signum(y), 2, Names.PI);
    }
    int halfTurns = Numbers.signum(x) > 0 ? 0 : Numbers.signum(y) < 0 ? -1 : 1;
    return Names.PLUS.apply(
        Symbol.of(name).apply(calculator.divide(y, x)), fraction(halfTurns, 1, Names.PI));
  }

  private static @Nullable Term logarithm(Term base, Term x, Calculator calculator) {
    if (Numbers.is(x, 1) || Terms.equal(base, x)) {
      return Numbers.is(x, 1) ? Numbers.ZERO : Numbers.ONE;
    }
    Application power = Terms.as(x, Names.POWER, 2);
    if (power != null && Terms.is(base, Names.E) && Terms.is(power.argument(0), Names.E)) {
      return Numbers.isNumber(power.argument(1)) ? power.argument(1) : null;
    }
    if (!(base instanceof Word b
        && b.word > 1
        && x instanceof Numeral n
        && n.value().signum() > 0)) {
      return null;
    }
    int guess =
        (int)
            Math.ceil((n.value().bitLength() - 1) * Math.log(2) / Math.log((double) b.word) - 1e-6);
    return calculator.integers.power(b.value(), BigInteger.valueOf(guess)).equals(n.value())
        ? Numeral.of(guess)
        : null;
  }

  private static @Nullable Term cubeRoot(Term x, Calculator calculator) {
    if (!Numbers.isExact(x)) {
      return null;
    }
    Term sign = Numeral.of(Numbers.signum(x));
    Term third = Rational.of(BigInteger.ONE, BigInteger.valueOf(3));
    return Names.TIMES.apply(sign, Powers.power(calculator.multiply(sign, x), third));
  }

  /** The values at multiples of 30 and of 45 degrees. */
  private static @Nullable Term circular(String name, Term x, Calculator calculator) {
    Application product = Terms.as(x, Names.TIMES, 2);
    Term multiple =
        product != null && Terms.is(product.argument(1), Names.PI)
            ? product.argument(0)
            : Terms.is(x, Names.PI) ? Numbers.ONE : Numbers.is(x, 0) ? x : Names.NULL;
    if (!Numbers.isExact(multiple)
        || !(calculator.multiply(multiple, Numeral.of(12)) instanceof Word n)) {
      return null;
    }
    Term sine = sine(Math.floorMod(n.word, 24));
    Term cosine = sine((Math.floorMod(n.word, 24) + 6) % 24);
    if (sine == null || cosine == null) {
      return null;
    }
    return switch (name) {
      case "Sin" -> sine;
      case "Cos" -> cosine;
      case "Tan" -> quotient(sine, cosine);
      case "Cot" -> quotient(cosine, sine);
      case "Sec" -> quotient(Numbers.ONE, cosine);
      default -> quotient(Numbers.ONE, sine);
    };
  }

  private static Term quotient(Term above, Term below) {
    return Numbers.is(below, 0)
        ? Names.COMPLEX_INFINITY
        : Names.TIMES.apply(above, Powers.power(below, Numbers.MINUS_ONE));
  }

  /** At 0, 30, 45, 60 and 90 degrees the sine is {@code Sqrt[k]/2}, for k from 0 to 4. */
  private static @Nullable Term sine(int twelfthsOfPi) {
    int k = List.of(0, 2, 3, 4, 6).indexOf(Math.min(twelfthsOfPi % 12, 12 - twelfthsOfPi % 12));
    if (k <= 0) {
      return k == 0 ? Numbers.ZERO : null;
    }
    return fraction(twelfthsOfPi < 12 ? 1 : -1, 2, Powers.power(Numeral.of(k), Numbers.HALF));
  }

  private static Term numerical(Call call) {
    Machine machine = call.machine;
    if (call.arity() == 1) {
      return machine.eval(approximate(call.get(0), Numbers.MACHINE, machine));
    }
    if (!(call.get(1) instanceof Word n) || n.word < 1 || n.word > Numbers.MOST_DIGITS) {
      throw new Refusal(
          "precbd",
          "the precision `` is not an integer from 1 to " + Numbers.MOST_DIGITS,
          call.get(1));
    }
    int digits = (int) n.word;
    return machine.eval(
        approximate(call.get(0), digits + GUARD_DIGITS, machine),
        value ->
            machine.eval(
                Terms.mapLeaves(
                    value,
                    leaf -> Numbers.isReal(leaf) ? Numbers.approximate(leaf, digits) : leaf)));
  }

  /** The term with reals for its numbers and constants, but for held ones and integer exponents. */
  private static Term approximate(Term term, int precision, Machine machine) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term part) {
        machine.meter.chore();
        if (part instanceof Application call) {
          return (machine.symbols.attributes(call.head()) & Attributes.HOLDING) == 0 ? null : part;
        }
        return Objects.requireNonNullElse(
            Approximation.of(part, precision, machine.calculator), part);
      }

      @Override
      protected Term head(Term head) {
        return head;
      }

      @Override
      protected Term combine(Application old, Term head, List<Term> arguments) {
        Rope parts = Rope.of(arguments);
        if (Terms.as(old, Names.POWER, 2) != null
            && (old.argument(1) instanceof Numeral
                || (Numbers.isExact(old.argument(1)) && !Numbers.isNumber(parts.get(0))))) {
          parts = parts.with(1, old.argument(1));
        }
        return Expression.of(head, parts);
      }
    }.over(term);
  }
}
