package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Limit;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;

/** A function of two numerals. On other terms, and on a divisor of zero, the call stays. */
record IntegerPrimitive(String code) implements Builtin {
  @Override
  public Option<Term> apply(List<Term> arguments) {
    if (!(arguments.get(0) instanceof Numeral left && arguments.get(1) instanceof Numeral right)) {
      return Option.none();
    }
    BigInteger x = left.value();
    BigInteger y = right.value();
    if (code.equals("equ") || code.equals("less")) {
      return Primitives.truth(code.equals("equ") ? x.equals(y) : x.compareTo(y) < 0);
    }
    if (y.signum() == 0 && (code.equals("divide") || code.equals("modulo"))) {
      return Option.none();
    }
    if (code.equals("multiply")) {
      Primitives.afford(Limit.ELAN_PRODUCT, (long) x.bitLength() + y.bitLength());
    }
    return Option.some(
        Numeral.of(
            switch (code) {
              case "add" -> x.add(y);
              case "subtract" -> x.subtract(y);
              case "multiply" -> x.multiply(y);
              case "divide" -> x.subtract(modulo(x, y)).divide(y);
              case "modulo" -> modulo(x, y);
              case "bitAnd" -> x.and(y);
              default -> x.or(y);
            }));
  }

  /** The remainder of a division that rounds down. */
  private static BigInteger modulo(BigInteger x, BigInteger y) {
    BigInteger remainder = x.remainder(y);
    return remainder.signum() * y.signum() < 0 ? remainder.add(y) : remainder;
  }
}
