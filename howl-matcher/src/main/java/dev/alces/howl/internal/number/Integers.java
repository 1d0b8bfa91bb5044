package dev.alces.howl.internal.number;

import dev.alces.kernel.internal.machine.Meter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic on large integers, within a run's limits. One operation of {@code BigInteger} may take
 * minutes and cannot be stopped, so here a large one is split into pieces, and the meter is polled
 * between them. Recursion is logarithmic in the number of bits. Any method may throw {@link
 * Stopped}.
 */
public final class Integers {
  /** {@code BigInteger} multiplies, divides or prints so many bits in a fraction of a second. */
  private static final int PIECE = 1 << 19;

  /** With an operand of so few bits, any operation takes linear time. */
  private static final int SMALL = 1 << 10;

  /** The leading bits from which Lehmer's algorithm guesses its quotients. */
  private static final int LEADING = 61;

  private static final double LOG_2 = Math.log(2);

  /** {@code n = factor^count * rest}, where the factor does not divide the rest. */
  public record Multiplicity(int count, BigInteger rest) {}

  private final Meter meter;
  private final int piece;
  private final int small;

  public Integers(Meter meter) {
    this(meter, PIECE, SMALL);
  }

  /** With other thresholds, of 128 bits at least, so that small numbers take every path. */
  Integers(Meter meter, int piece, int small) {
    this.meter = meter;
    this.piece = piece;
    this.small = small;
  }

  /** The binary logarithm of the magnitude of a number that is not 0. */
  public static double log2(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - Long.SIZE);
    return dropped + Math.log(Math.abs(n.shiftRight(dropped).doubleValue())) / LOG_2;
  }

  /** The digits of a number, or for a message only their count if they are very many. */
  public static String brief(BigInteger n) {
    return n.bitLength() <= SMALL
        ? n.toString()
        : (n.signum() < 0 ? "-" : "")
            + "<about "
            + (long) (log2(n) * Math.log10(2) + 1)
            + " digits>";
  }

  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    SizeLimit.BITS.check(sum.bitLength(), meter);
    poll(sum);
    return sum;
  }

  public BigInteger multiply(BigInteger a, BigInteger b) {
    SizeLimit.BITS.check(a.bitLength() + b.bitLength() - 1.0, meter);
    return product(a, b);
  }

  private void poll(BigInteger operand) {
    if (operand.bitLength() > small) {
      meter.poll();
    }
  }

  /** Karatsuba's method. A square stays a square in all three parts. */
  @SuppressWarnings("ReferenceEquality") // BigInteger squares an operand that it is given twice.
  private BigInteger product(BigInteger a, BigInteger b) {
    if (a.bitLength() < b.bitLength()) {
      return product(b, a);
    }
    poll(a);
    if (a.bitLength() <= piece || b.bitLength() <= small) {
      return a.multiply(b);
    }
    int twos = a.getLowestSetBit();
    int others = b.getLowestSetBit();
    if (twos + others > small) {
      BigInteger odd = a.shiftRight(twos);
      return product(odd, a == b ? odd : b.shiftRight(others)).shiftLeft(twos + others);
    }
    int half = a.bitLength() / 2;
    BigInteger a1 = a.shiftRight(half);
    BigInteger a0 = a.subtract(a1.shiftLeft(half));
    if (b.bitLength() <= half) {
      return product(a1, b).shiftLeft(half).add(product(a0, b));
    }
    BigInteger b1 = a == b ? a1 : b.shiftRight(half);
    BigInteger b0 = a == b ? a0 : b.subtract(b1.shiftLeft(half));
    BigInteger high = product(a1, b1);
    BigInteger low = product(a0, b0);
    BigInteger sum = a1.add(a0);
    BigInteger middle = product(sum, a == b ? sum : b1.add(b0)).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  /** The exponent is not negative. */
  public BigInteger power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() == 0 || base.abs().bitLength() <= 1) {
      return exponent.signum() == 0 ? BigInteger.ONE : exponent.testBit(0) ? base : base.abs();
    }
    SizeLimit.BITS.check(log2(base) * exponent.doubleValue(), meter);
    return raised(base, exponent.intValueExact());
  }

  private BigInteger raised(BigInteger base, int exponent) {
    poll(base);
    if (exponent <= 1 || (long) base.bitLength() * exponent <= piece) {
      return base.pow(exponent);
    }
    BigInteger root = raised(base, exponent / 2);
    BigInteger square = product(root, root);
    return exponent % 2 == 0 ? square : product(square, base);
  }

  /** The quotient, rounded down. The divisor is not 0. */
  public BigInteger quotient(BigInteger a, BigInteger b) {
    BigInteger[] parts = divide(a.abs(), b.abs());
    if (a.signum() * b.signum() >= 0) {
      return parts[0];
    }
    return parts[1].signum() == 0 ? parts[0].negate() : parts[0].not();
  }

  /** The remainder, which has the sign of the divisor. */
  public BigInteger modulo(BigInteger a, BigInteger b) {
    BigInteger rest = divide(a.abs(), b.abs())[1];
    rest = a.signum() * b.signum() < 0 && rest.signum() != 0 ? b.abs().subtract(rest) : rest;
    return b.signum() < 0 ? rest.negate() : rest;
  }

  /** The quotient and the remainder of naturals. The quotient is found by halves. */
  private BigInteger[] divide(BigInteger a, BigInteger b) {
    poll(a);
    int length = a.bitLength() - b.bitLength();
    if (a.bitLength() <= piece || length <= small || b.bitLength() <= small) {
      return a.divideAndRemainder(b);
    }
    int dropped = b.bitLength() - length - Integer.SIZE;
    if (dropped > 0) {
      // The leading bits give a quotient that is right, or too large by 1.
      BigInteger guess = divide(a.shiftRight(dropped), b.shiftRight(dropped))[0];
      BigInteger rest = a.subtract(product(guess, b));
      return rest.signum() >= 0
          ? new BigInteger[] {guess, rest}
          : new BigInteger[] {guess.subtract(BigInteger.ONE), rest.add(b)};
    }
    int half = length / 2;
    BigInteger top = a.shiftRight(half);
    BigInteger[] high = divide(top, b);
    BigInteger[] low = divide(a.subtract(top.subtract(high[1]).shiftLeft(half)), b);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  /** Lehmer's algorithm, which takes many of Euclid's steps at once on the leading bits. */
  public BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
    while (v.bitLength() > small) {
      meter.poll();
      long x = u.shiftRight(u.bitLength() - LEADING).longValue();
      long y = v.shiftRight(u.bitLength() - LEADING).longValue();
      long[] upper = {1, 0};
      long[] lower = {0, 1};
      while (y + lower[0] != 0 && y + lower[1] != 0) {
        long q = (x + upper[0]) / (y + lower[0]);
        if (q != (x + upper[1]) / (y + lower[1])) {
          break;
        }
        long[] next = {upper[0] - q * lower[0], upper[1] - q * lower[1]};
        upper = lower;
        lower = next;
        long rest = x - q * y;
        x = y;
        y = rest;
      }
      BigInteger smaller = upper[1] == 0 ? divide(u, v)[1] : combination(lower, u, v);
      u = upper[1] == 0 ? v : combination(upper, u, v);
      v = smaller;
    }
    return u.gcd(v);
  }

  private static BigInteger combination(long[] row, BigInteger u, BigInteger v) {
    return u.multiply(BigInteger.valueOf(row[0])).add(v.multiply(BigInteger.valueOf(row[1])));
  }

  /** The root of a natural, rounded down. Newton's iteration falls to it from above. */
  public BigInteger root(BigInteger n, int degree) {
    if (n.signum() == 0) {
      return n;
    }
    int half = n.bitLength() / degree / 2;
    BigInteger root =
        half < Short.SIZE
            ? BigInteger.valueOf((long) (Math.pow(2, log2(n) / degree) * (1 + 1e-9)) + 1)
            : root(n.shiftRight(half * degree), degree).add(BigInteger.ONE).shiftLeft(half);
    while (true) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(divide(n, raised(root, degree - 1))[0])
              .divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  /** How often a factor above 1 divides a positive number. Its square is taken out first. */
  public Multiplicity multiplicity(BigInteger n, BigInteger factor) {
    BigInteger[] once = divide(n, factor);
    if (once[1].signum() != 0) {
      return new Multiplicity(0, n);
    }
    Multiplicity squares = multiplicity(once[0], product(factor, factor));
    BigInteger[] again = divide(squares.rest(), factor);
    return again[1].signum() == 0
        ? new Multiplicity(2 * squares.count() + 2, again[0])
        : new Multiplicity(2 * squares.count() + 1, squares.rest());
  }

  /** {@code n (n - 1) ... (n - count + 1)}, where no factor is 0. */
  public BigInteger falling(BigInteger n, BigInteger count) {
    if (count.signum() == 0) {
      return BigInteger.ONE;
    }
    // By Stirling's formula, the geometric mean of the factors is more than the largest over e.
    BigInteger largest = n.abs().max(n.subtract(count).add(BigInteger.ONE).abs());
    SizeLimit.BITS.check(count.doubleValue() * (log2(largest) - 1 / LOG_2), meter);
    return falling(n, count.intValueExact());
  }

  private BigInteger falling(BigInteger n, int count) {
    meter.chore();
    int half = count / 2;
    return count == 1
        ? n
        : multiply(falling(n, half), falling(n.subtract(BigInteger.valueOf(half)), count - half));
  }

  /** {@code F(2k) = F(k) (2 F(k + 1) - F(k))}, and {@code F(2k + 1) = F(k)^2 + F(k + 1)^2}. */
  public BigInteger fibonacci(long n) {
    SizeLimit.BITS.check(n * (Math.log((1 + Math.sqrt(5)) / 2) / LOG_2), meter);
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (long bit = Long.highestOneBit(n); bit != 0; bit >>= 1) {
      BigInteger even = product(current, next.shiftLeft(1).subtract(current));
      BigInteger odd = product(current, current).add(product(next, next));
      current = (n & bit) == 0 ? even : odd;
      next = (n & bit) == 0 ? odd : even.add(odd);
    }
    return current;
  }

  /** The decimal numeral. */
  public String digits(BigInteger n) {
    if (n.bitLength() <= piece) {
      poll(n);
      return n.toString();
    }
    var text = new StringBuilder(n.signum() < 0 ? "-" : "");
    var powers = new ArrayList<>(List.of(BigInteger.TEN));
    for (BigInteger last = BigInteger.TEN; 2 * last.bitLength() < n.bitLength(); powers.add(last)) {
      last = product(last, last);
    }
    write(n.abs(), 0, powers, powers.size() - 1, text);
    return text.toString();
  }

  /** Appends so many digits at least. The power at an index i is {@code 10^(2^i)}. */
  private void write(BigInteger n, int width, List<BigInteger> powers, int i, StringBuilder text) {
    if (n.bitLength() <= piece) {
      poll(n);
      String digits = n.toString();
      text.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
    } else if (n.compareTo(powers.get(i)) < 0) {
      write(n, width, powers, i - 1, text);
    } else {
      BigInteger[] parts = divide(n, powers.get(i));
      write(parts[0], width - (1 << i), powers, i, text);
      write(parts[1], 1 << i, powers, i, text);
    }
  }
}
