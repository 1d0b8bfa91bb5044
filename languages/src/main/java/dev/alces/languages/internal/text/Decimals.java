package dev.alces.languages.internal.text;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads decimal numerals. */
public final class Decimals {
  private static final int LONG_DIGITS = 18;

  /** {@code BigInteger}'s own conversion is quadratic, so longer numerals are halved. */
  private static final int DIRECT_DIGITS = 1000;

  private Decimals() {}

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the text is one or more ASCII digits. */
  public static boolean areDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /**
   * The number of some ASCII digits.
   *
   * @throws Rejection at the given place, if they are too many
   */
  public static Numeral numeral(boolean negative, String digits, Span at) {
    Limit.NUMERAL.check(digits.length(), at);
    if (digits.length() <= LONG_DIGITS) {
      long value = Long.parseLong(digits);
      return Numeral.of(negative ? -value : value);
    }
    BigInteger value = value(digits, 0, digits.length(), new ArrayList<>());
    return Numeral.of(negative ? value.negate() : value);
  }

  /** The k-th of the powers is {@code 10^(DIRECT_DIGITS * 2^k)}. Each is computed once. */
  private static BigInteger value(String digits, int from, int to, List<BigInteger> powers) {
    if (to - from <= DIRECT_DIGITS) {
      return new BigInteger(digits.substring(from, to));
    }
    int k = 31 - Integer.numberOfLeadingZeros((to - from - 1) / DIRECT_DIGITS);
    for (int i = powers.size(); i <= k; i++) {
      powers.add(i == 0 ? BigInteger.TEN.pow(DIRECT_DIGITS) : powers.get(i - 1).pow(2));
    }
    int split = to - (DIRECT_DIGITS << k);
    return value(digits, from, split, powers)
        .multiply(powers.get(k))
        .add(value(digits, split, to, powers));
  }
}
