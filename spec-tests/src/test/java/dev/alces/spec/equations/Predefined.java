package dev.alces.spec.equations;

import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import io.vavr.control.Option;
import java.math.BigInteger;

/** The equation classes, on {@code BigInteger} alone. */
final class Predefined {
  private Predefined() {}

  /** The right side of the predefined equation whose left side is the term, if there is one. */
  static Option<Term> contract(Term term, Matching matching, Budget budget) {
    if (!(term instanceof Application call) || call.arity() != 2) {
      return Option.none();
    }
    String name = ((Symbol) call.head()).name();
    if (name.equals("equ")
        && call.arguments().forAll(a -> matching.isIn(a, SymbolClass.ATOMIC_SYMBOLS))) {
      return truth(call.argument(0).equals(call.argument(1)));
    }
    if (!(call.argument(0) instanceof Numeral first
        && call.argument(1) instanceof Numeral second)) {
      return Option.none();
    }
    BigInteger x = first.value();
    BigInteger y = second.value();
    return switch (name) {
      case "add" -> Option.some(budget.numeral(x.add(y)));
      case "subtract" -> Option.some(budget.numeral(x.subtract(y)));
      case "multiply" -> Option.some(budget.numeral(x.multiply(y)));
      case "divide" ->
          Option.when(y.signum() != 0, () -> budget.numeral(x.subtract(modulo(x, y)).divide(y)));
      case "modulo" -> Option.when(y.signum() != 0, () -> budget.numeral(modulo(x, y)));
      case "equ" -> truth(x.equals(y));
      case "less" -> truth(x.compareTo(y) < 0);
      default -> Option.none();
    };
  }

  /** The remainder that has the divisor's sign. */
  private static BigInteger modulo(BigInteger x, BigInteger y) {
    return y.signum() > 0 ? x.mod(y) : x.negate().mod(y.negate()).negate();
  }

  private static Option<Term> truth(boolean holds) {
    return Option.some(holds ? Symbol.TRUE : Symbol.FALSE);
  }
}
