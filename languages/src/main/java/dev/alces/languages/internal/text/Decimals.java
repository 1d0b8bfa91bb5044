package dev.alces.languages.internal.text;

import dev.alces.kernel.Numeral;
import java.math.BigInteger;

/** Reads decimal numerals of any length. */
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

  public static Numeral numeral(boolean negative, String digits) {
    if (digits.length() <= LONG_DIGITS) {
      long value = Long.parseLong(digits);
      return Numeral.of(negative ? -value : value);
    }
    BigInteger value = value(digits);
    return Numeral.of(negative ? value.negate() : value);
  }

  private static BigInteger value(String digits) {
    if (digits.length() <= DIRECT_DIGITS) {
      return new BigInteger(digits);
    }
    int low = digits.length() / 2;
    int split = digits.length() - low;
    return value(digits.substring(0, split))
        .multiply(BigInteger.TEN.pow(low))
        .add(value(digits.substring(split)));
  }
}
