package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Approximation;
import dev.alces.howl.internal.algebra.Collector;
import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.algebra.Products;
import dev.alces.howl.internal.algebra.Sums;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.SymbolTable;
import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Integers;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Sums, products, powers, and the functions of exact numbers. */
final class Arithmetic implements Primitive.Family {
  static final String FUNCTIONS =
      """
      0 * Plus Times : Flat Listable NumericFunction OneIdentity Orderless
      2 2 Power : Listable NumericFunction OneIdentity
      1 1 Sqrt Minus Abs Sign Floor Ceiling Round Factorial : Listable NumericFunction
      2 2 Subtract Divide Mod Quotient Binomial : Listable NumericFunction
      0 * GCD : Flat Listable OneIdentity Orderless
      1 1 Numerator Denominator : Listable
      2 2 Rational
      """;

  @Override
  public @Nullable Term apply(Call call) {
    SymbolTable symbols = call.machine.symbols;
    if (call.name.equals("Plus")) {
      return collect(call, new Sums(symbols, call.calculator()));
    }
    if (call.name.equals("Times")) {
      return collect(call, new Products(symbols, call.calculator()));
    }
    Term result =
        call.name.equals("GCD")
            ? gcd(call)
            : call.arity() == 1 ? unary(call, call.get(0)) : binary(call, call.get(0), call.get(1));
    return result == null ? null : call.machine.eval(result);
  }

  private static Term collect(Call call, Collector collector) {
    Collector.Result result = collector.collect(call.operands());
    Application same = Terms.as(result.term(), (Symbol) call.term.head());
    return result.settled() && same != null
        ? call.settled(Rope.argumentsOf(same))
        : call.machine.eval(result.term());
  }

  private static Term times(Term a, Term b) {
    return Expression.of(Names.TIMES, a, b);
  }

  private static @Nullable Term unary(Call call, Term x) {
    return switch (call.name) {
      case "Sqrt" -> Powers.power(x, Numbers.HALF);
      case "Minus" -> times(Numbers.MINUS_ONE, x);
      case "Abs", "Sign" -> {
        Integer order = Approximation.compare(x, Numbers.ZERO, call.calculator());
        Term sign = order == null ? null : Numeral.of(Integer.signum(order));
        yield sign == null || call.name.equals("Sign")
            ? sign
            : Numbers.is(sign, -1) ? times(sign, x) : x;
      }
      case "Numerator" -> Numbers.isExact(x) ? Numeral.of(Numbers.numerator(x)) : null;
      case "Denominator" -> Numbers.isExact(x) ? Numeral.of(Numbers.denominator(x)) : null;
      case "Factorial" -> {
        if (x instanceof Numeral n) {
          yield n.value().signum() < 0
              ? Names.COMPLEX_INFINITY
              : Numeral.of(call.calculator().integers.falling(n.value(), n.value()));
        }
        yield null;
      }
      default -> {
        Term value = Approximation.closely(x, call.calculator());
        yield value == null ? null : round(call.name, value, call.calculator());
      }
    };
  }

  private static Term round(String how, Term number, Calculator calculator) {
    if (!how.equals("Round")) {
      return how.equals("Floor")
          ? calculator.floor(number)
          : Numbers.negate(calculator.floor(Numbers.negate(number)));
    }
    Term below = calculator.floor(number);
    int order = Numbers.compare(number, calculator.add(below, Numbers.HALF));
    return order > 0 || (order == 0 && Numbers.numerator(below).testBit(0))
        ? calculator.add(below, Numbers.ONE)
        : below;
  }

  private static @Nullable Term binary(Call call, Term x, Term y) {
    return switch (call.name) {
      case "Power" -> power(call, x, y);
      case "Subtract" -> Expression.of(Names.PLUS, x, times(Numbers.MINUS_ONE, y));
      case "Divide" -> times(x, Powers.power(y, Numbers.MINUS_ONE));
      case "Rational" ->
          x instanceof Numeral && y instanceof Numeral
              ? times(x, Powers.power(y, Numbers.MINUS_ONE))
              : null;
      case "Binomial" ->
          x instanceof Numeral n && y instanceof Numeral k
              ? binomial(n.value(), k.value(), call.calculator().integers)
              : null;
      default -> Numbers.isNumber(x) && Numbers.isNumber(y) ? divide(call, x, y) : null;
    };
  }

  private static @Nullable Term power(Call call, Term base, Term exponent) {
    Term result = Powers.simplify(base, exponent, call.calculator());
    if (result instanceof Symbol && Numbers.isNumber(base) && Numbers.isNumber(exponent)) {
      call.warn(new Refusal("infy", "`` is ``", call.term, result));
    }
    return result;
  }

  private static @Nullable Term binomial(BigInteger n, BigInteger k, Integers integers) {
    if (k.signum() < 0 || (n.signum() >= 0 && k.compareTo(n) > 0)) {
      return n.signum() < 0 ? null : Numbers.ZERO;
    }
    BigInteger count = n.signum() < 0 ? k : k.min(n.subtract(k));
    return Numeral.of(
        integers.quotient(integers.falling(n, count), integers.falling(count, count)));
  }

  private static Term divide(Call call, Term x, Term y) {
    if (Numbers.signum(y) == 0) {
      throw new Refusal("divz", "`` divides by zero", call.term);
    }
    boolean remainder = call.name.equals("Mod");
    if (x instanceof Word a && y instanceof Word b && b.word != -1) {
      return Numeral.of(remainder ? Math.floorMod(a.word, b.word) : Math.floorDiv(a.word, b.word));
    }
    Calculator calculator = call.calculator();
    if (x instanceof Numeral a && y instanceof Numeral b) {
      return Numeral.of(
          remainder
              ? calculator.integers.modulo(a.value(), b.value())
              : calculator.integers.quotient(a.value(), b.value()));
    }
    Term quotient = calculator.floor(calculator.divide(x, y));
    return remainder ? calculator.subtract(x, calculator.multiply(quotient, y)) : quotient;
  }

  private static @Nullable Term gcd(Call call) {
    BigInteger common = BigInteger.ZERO;
    for (Term term : call.term.rope.toArray()) {
      if (!(term instanceof Numeral n)) {
        return null;
      }
      common = call.calculator().integers.gcd(common, n.value());
    }
    return Numeral.of(common);
  }
}
