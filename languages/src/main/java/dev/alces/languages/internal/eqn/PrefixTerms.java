package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.PrefixParser;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the prefix notations share: variables, numerals, and the ways to write a constant. */
abstract class PrefixTerms extends PrefixParser implements TermReader {
  private final Map<String, Variable> variables;
  private final char opener;

  PrefixTerms(
      Scanner in, Map<String, Variable> variables, char opener, char separator, char closer) {
    super(in, opener, String.valueOf(separator), closer);
    this.variables = variables;
    this.opener = opener;
  }

  @Override
  public final boolean atArguments() {
    return in.at(opener);
  }

  @Override
  protected final @Nullable Variable variable(String name) {
    return variables.get(name);
  }

  @Override
  public final String surplusAdvice() {
    return advice(super.surplusAdvice());
  }

  @Override
  protected @Nullable Term start() {
    if (atNumeral(in)) {
      return numeral(in);
    }
    if (!in.atWord() || in.at('\'')) {
      throw in.expected("a term", advice("write a term here"));
    }
    return super.start();
  }

  /** Takes a pair of brackets with nothing between them. */
  final boolean takeEmpty(char left, char right) {
    int back = in.previous();
    if (!in.take(left)) {
      return false;
    }
    if (in.take(right)) {
      return true;
    }
    in.moveTo(back);
    return false;
  }

  static boolean atNumeral(Scanner in) {
    return Decimals.isDigit(in.peek(in.at('-') || in.at('+') ? 1 : 0));
  }

  static Numeral numeral(Scanner in) {
    int start = in.position();
    boolean negative = in.take('-');
    in.take('+');
    String digits = in.word("a numeral");
    boolean fraction = in.position() == in.previous() && in.at('.') && Decimals.isDigit(in.peek(1));
    if (fraction || !Decimals.areDigits(digits)) {
      throw Rejection.of(
          in.from(start),
          "this is neither an integer nor a name",
          "write an integer with digits only, and start a name with a letter");
    }
    return Decimals.numeral(negative, digits, in.from(start));
  }
}
