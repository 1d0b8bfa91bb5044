package dev.alces.languages.internal.endymion.machine;

import dev.alces.howl.internal.number.Rational;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Printer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Exact arithmetic on integers and fractions. What has other operands stays a term. */
final class Arithmetic {
  /** A larger power would take minutes, during which no limit could stop it. */
  private static final long MOST_BITS = 1L << 26;

  private static final Term ZERO = Numeral.of(0);
  private static final Term ONE = Numeral.of(1);

  private Arithmetic() {}

  static boolean isNumber(Term term) {
    return term instanceof Numeral || Forms.content(term) instanceof Rational;
  }

  private static BigInteger above(Term number) {
    return Forms.content(number) instanceof Rational fraction
        ? fraction.numerator()
        : ((Numeral) number).value();
  }

  private static BigInteger below(Term number) {
    return Forms.content(number) instanceof Rational fraction
        ? fraction.denominator()
        : BigInteger.ONE;
  }

  /** Whether this is an integer that can be added to its like without overflow. */
  private static boolean isSmall(Term term) {
    return term instanceof Numeral n && n.isLong() && n.longValue() == (n.longValue() << 1) >> 1;
  }

  private static long small(Term term) {
    return ((Numeral) term).longValue();
  }

  private static Term add(Term x, Term y) {
    if (isSmall(x) && isSmall(y)) {
      return Numeral.of(small(x) + small(y));
    }
    return x instanceof Numeral && y instanceof Numeral
        ? Numeral.of(above(x).add(above(y)))
        : Rational.of(
            above(x).multiply(below(y)).add(above(y).multiply(below(x))),
            below(x).multiply(below(y)));
  }

  private static Term multiply(Term x, Term y) {
    if (isSmall(x) && isSmall(y)) {
      long low = small(x) * small(y);
      if (Math.multiplyHigh(small(x), small(y)) == low >> 63) {
        return Numeral.of(low);
      }
    }
    return x instanceof Numeral && y instanceof Numeral
        ? Numeral.of(above(x).multiply(above(y)))
        : Rational.of(above(x).multiply(above(y)), below(x).multiply(below(y)));
  }

  static Term sum(Term[] operands) {
    return operands.length == 2 && isNumber(operands[0]) && isNumber(operands[1])
        ? add(operands[0], operands[1])
        : flatten("+", ZERO, operands);
  }

  static Term product(Term[] operands) {
    return operands.length == 2 && isNumber(operands[0]) && isNumber(operands[1])
        ? multiply(operands[0], operands[1])
        : flatten("*", ONE, operands);
  }

  /** The numbers folded into one, unless that is the unit, and then the other terms in order. */
  private static Term flatten(String operator, Term unit, Term[] operands) {
    Term number = unit;
    var others = new ArrayList<Term>();
    for (Term operand : operands) {
      Application nested = Forms.as(operand, operator);
      for (Term term : nested == null ? List.of(operand) : Forms.arguments(nested, 0)) {
        if (isNumber(term)) {
          number = operator.equals("+") ? add(number, term) : multiply(number, term);
        } else {
          others.add(term);
        }
      }
    }
    if (others.isEmpty() || !number.equals(unit)) {
      others.add(0, number);
    }
    return others.size() == 1 ? others.get(0) : Forms.call(operator, others);
  }

  static Term negation(Term x) {
    return isNumber(x) ? multiply(Numeral.of(-1), x) : Forms.call("-", x);
  }

  static Term difference(Term x, Term y) {
    return isNumber(x) && isNumber(y) ? add(x, negation(y)) : Forms.call("-", x, y);
  }

  static Term quotient(Term x, Term y) {
    if (y.equals(ZERO)) {
      throw new Fault("division by zero", Forms.call("/", x, y), "test the divisor first");
    }
    return isNumber(x) && isNumber(y)
        ? Rational.of(above(x).multiply(below(y)), below(x).multiply(above(y)))
        : Forms.call("/", x, y);
  }

  static Term power(Term x, Term y, Meter meter) {
    if (!isNumber(x) || !(y instanceof Numeral exponent)) {
      return Forms.call("**", x, y);
    }
    Term base = exponent.value().signum() < 0 ? quotient(ONE, x) : x;
    BigInteger times = exponent.value().abs();
    int bits = Math.max(above(base).abs().bitLength(), below(base).bitLength()) - 1;
    if (bits <= 0 && times.signum() > 0) {
      // The powers of 0, 1 and -1 depend on the exponent's parity alone.
      times = times.testBit(0) ? BigInteger.ONE : BigInteger.TWO;
    }
    if (times.multiply(BigInteger.valueOf(bits)).compareTo(BigInteger.valueOf(MOST_BITS)) > 0) {
      throw meter.stopped(
          Stop.Reason.STEPS,
          Printer.brief(Forms.call("**", x, y)) + " is beyond the limit of " + MOST_BITS + " bits");
    }
    BigInteger top = above(base).pow(times.intValue());
    BigInteger bottom = below(base).pow(times.intValue());
    return bottom.equals(BigInteger.ONE) ? Numeral.of(top) : Literal.of(new Rational(top, bottom));
  }

  /** The sign of {@code x - y}, for numbers. */
  static int compare(Term x, Term y) {
    return isSmall(x) && isSmall(y)
        ? Long.compare(small(x), small(y))
        : above(x).multiply(below(y)).compareTo(above(y).multiply(below(x)));
  }

  static Term fibonacci(Term n, Meter meter) {
    if (!isSmall(n) || small(n) < 0) {
      throw new Fault("#fib: argument out of bounds", n, "give it a small integer, 0 or more");
    }
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (long i = small(n); i > 0; i--) {
      meter.chore();
      BigInteger sum = current.add(next);
      current = next;
      next = sum;
    }
    return Numeral.of(current);
  }
}
