package dev.alces.languages.internal.endymion.machine;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;

/** Exact arithmetic on integers and fractions. What has other operands stays a term. */
final class Arithmetic {
  private final Calculator calculator;

  Arithmetic(Calculator calculator) {
    this.calculator = calculator;
  }

  Term sum(Term[] operands) {
    return operands.length == 2 && areNumbers(operands[0], operands[1])
        ? calculator.add(operands[0], operands[1])
        : flatten("+", Numbers.ZERO, operands);
  }

  Term product(Term[] operands) {
    return operands.length == 2 && areNumbers(operands[0], operands[1])
        ? calculator.multiply(operands[0], operands[1])
        : flatten("*", Numbers.ONE, operands);
  }

  static boolean areNumbers(Term x, Term y) {
    return Numbers.isExact(x) && Numbers.isExact(y);
  }

  /**
   * The numbers folded into one, unless that is the unit, and then the other terms in order. An
   * operand with the same operator has that form already, and its terms are shared.
   */
  private Term flatten(String operator, Term unit, Term[] operands) {
    Term number = unit;
    Rope others = Rope.EMPTY;
    for (Term operand : operands) {
      Application nested = Forms.as(operand, operator);
      Rope terms = nested == null ? Rope.of(operand) : Rope.argumentsOf(nested);
      if (!terms.isEmpty() && Numbers.isExact(terms.get(0))) {
        number =
            operator.equals("+")
                ? calculator.add(number, terms.get(0))
                : calculator.multiply(number, terms.get(0));
        terms = terms.remove(0);
      }
      SizeLimit.ELEMENTS.check((double) others.size() + terms.size(), calculator.meter);
      others = others.concat(terms);
    }
    if (others.isEmpty() || !number.equals(unit)) {
      others = others.insert(0, number);
    }
    return others.size() == 1 ? others.get(0) : Expression.of(Forms.name(operator), others);
  }

  Term negation(Term x) {
    return Numbers.isExact(x) ? Numbers.negate(x) : Forms.call("-", x);
  }

  Term difference(Term x, Term y) {
    return areNumbers(x, y) ? calculator.subtract(x, y) : Forms.call("-", x, y);
  }

  Term quotient(Term x, Term y) {
    if (Numbers.is(y, 0)) {
      throw new Fault("division by zero", Forms.call("/", x, y), "test the divisor first");
    }
    return areNumbers(x, y) ? calculator.divide(x, y) : Forms.call("/", x, y);
  }

  Term power(Term x, Term y) {
    if (!Numbers.isExact(x) || !(y instanceof Numeral exponent)) {
      return Forms.call("**", x, y);
    }
    Term base = Numbers.signum(y) < 0 ? quotient(Numbers.ONE, x) : x;
    return calculator.power(base, exponent.value().abs());
  }

  Term fibonacci(Term n) {
    if (!(n instanceof Numeral index) || !index.isLong() || index.longValue() < 0) {
      throw new Fault("#fib: argument out of bounds", n, "give it a small integer, 0 or more");
    }
    return Numeral.of(calculator.integers.fibonacci(index.longValue()));
  }
}
