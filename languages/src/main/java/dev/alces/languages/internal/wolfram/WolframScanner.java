package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.Rational;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.statements.Nesting;
import dev.alces.languages.internal.text.Characters;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The atoms of the notation: names, blanks, slots, numbers and strings. */
final class WolframScanner extends Scanner {

  private static final String GREEK =
      "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"
          + " FinalSigma Sigma Tau Upsilon Phi Chi Psi Omega";

  private static final int MOST_EXPONENT_DIGITS = 8;
  private static final int MOST_SHIFT = 1000;

  /** A decimal with more significant digits than a machine real holds has that many as its own. */
  private static final int MACHINE_DIGITS = 17;

  /** The offset in the atom that is being read. */
  private int at;

  WolframScanner(Source source) {
    super(source);
  }

  @Override
  protected int commentEnd(int offset) {
    if (offset == 0 && text.startsWith("#!")) {
      return lineEnd(offset);
    }
    int depth = 0;
    for (int i = offset; i < text.length(); i++) {
      if (text.startsWith("(*", i)) {
        depth++;
        i++;
      } else if (depth == 0) {
        return offset;
      } else if (text.startsWith("*)", i) && --depth == 0) {
        return i + 2;
      }
    }
    throw Nesting.unclosed(source(), offset, "comment", "*)");
  }

  @Override
  protected boolean isWordPart(int codePoint) {
    return codePoint == '$' || (codePoint != '_' && isAlphanumeric(codePoint));
  }

  /** Takes the operator that comes next. */
  void takeOperator(Operator operator) {
    moveTo(position() + (at('\\') ? operator.named().length() : operator.token.length()));
  }

  Operator nextOperator(Operator otherwise) {
    return Objects.requireNonNullElse(Operator.at(text, position()), otherwise);
  }

  boolean atNumber() {
    return Decimals.isDigit(peek(0)) || (at('.') && Decimals.isDigit(peek(1)));
  }

  boolean atAtom() {
    return atWord()
        || atNumber()
        || (at("\\[") && Operator.at(text, position()) == null)
        || (!atEnd() && "_#%\"".indexOf(peek(0)) >= 0);
  }

  Term atom() {
    at = position();
    Term atom =
        switch (peek(0)) {
          case '"' -> string();
          case '#' -> slot();
          case '%' -> out();
          default -> atNumber() ? number() : nameOrBlank();
        };
    moveTo(at);
    return atom;
  }

  /** The name of a file after {@code <<}: a string, or all up to a space or a semicolon. */
  Term fileName() {
    if (at('"') || atEnd()) {
      return at('"') ? atom() : Literal.of(word("the name of a file"));
    }
    if (!Characters.plain(peek(0)).isEmpty()) {
      throw expected("the name of a file", "write it as in << \"lists.wl\"");
    }
    int start = position();
    int end = start;
    while (end < text.length()
        && !isSpace(text.charAt(end))
        && ";,])}".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    moveTo(end);
    return Literal.of(text.substring(start, end));
  }

  private char next(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  private boolean skip(String token) {
    boolean there = text.startsWith(token, at);
    at += there ? token.length() : 0;
    return there;
  }

  private String digits() {
    int start = at;
    while (Decimals.isDigit(next(0))) {
      at++;
    }
    return text.substring(start, at);
  }

  private Rejection error(int start, String cause, String fix) {
    return Rejection.of(source().span(start, start), cause, fix);
  }

  private Term slot() {
    Symbol head = skip("##") ? Names.SLOT_SEQUENCE : Names.SLOT;
    skip(head.equals(Names.SLOT) ? "#" : "");
    String number = digits();
    return Expression.of(
        head, number.isEmpty() ? Numbers.ONE : Decimals.numeral(false, number, here()));
  }

  private Term out() {
    int back = 0;
    while (skip("%")) {
      back++;
    }
    String number = back == 1 ? digits() : "";
    return Expression.of(
        Symbol.of("Out"),
        number.isEmpty() ? Numeral.of(-back) : Decimals.numeral(false, number, here()));
  }

  private Term nameOrBlank() {
    Symbol name = name();
    if (next(0) != '_') {
      return Objects.requireNonNull(name);
    }
    String kind = skip("___") ? "BlankNullSequence" : skip("__") ? "BlankSequence" : "Blank";
    skip(kind.equals("Blank") ? "_" : "");
    Symbol type = name();
    Term blank =
        type == null ? Expression.of(Symbol.of(kind)) : Expression.of(Symbol.of(kind), type);
    Term pattern = name == null ? blank : Expression.of(Names.PATTERN, name, blank);
    return type == null && kind.equals("Blank") && next(1) != '.' && skip(".")
        ? Expression.of(Symbol.of("Optional"), pattern)
        : pattern;
  }

  private @Nullable Symbol name() {
    var name = new StringBuilder();
    for (boolean more = !Decimals.isDigit(next(0)); more; ) {
      int end = wordEnd(at);
      name.append(text, at, end);
      at = end;
      more = text.startsWith("\\[", at) && Operator.at(text, at) == null;
      name.append(more ? namedCharacter() : "");
    }
    return switch (name.toString()) {
      case "" -> null;
      case "π" -> Names.PI;
      case "\\[Infinity]" -> Names.INFINITY;
      default -> Symbol.of(name.toString().intern());
    };
  }

  /** A Greek letter as itself, and any other named character as it is written. */
  private String namedCharacter() {
    int start = at;
    at = wordEnd(at + 2);
    if (at == start + 2 || !skip("]")) {
      throw error(start, "this is not the name of a character", "write one such as \\[Alpha]");
    }
    String name = text.substring(start + 2, at - 1);
    boolean capital = name.startsWith("Capital");
    int index =
        Arrays.asList(GREEK.split(" ", -1))
            .indexOf(name.substring(capital ? "Capital".length() : 0));
    return index < 0
        ? text.substring(start, at)
        : String.valueOf((char) ((capital ? 'Α' : 'α') + index));
  }

  private Term string() {
    var value = new StringBuilder();
    int start = at++;
    while (!skip("\"")) {
      if (at >= text.length()) {
        throw Nesting.unclosed(source(), start, "string", "\"");
      }
      int escape = next(0) == '\\' ? "\"\\nrt".indexOf(next(1)) : -1;
      if (text.startsWith("\\[", at)) {
        value.append(namedCharacter());
      } else if (atCode()) {
        value.append((char) Integer.parseInt(text, at + 2, at + 6, 16));
        at += 6;
      } else {
        value.append(escape < 0 ? next(0) : "\"\\\n\r\t".charAt(escape));
        at += escape < 0 ? 1 : 2;
      }
    }
    return Literal.of(value.toString());
  }

  /** Whether a character is given by four hexadecimal digits, as in {@code \:00e9}. */
  private boolean atCode() {
    boolean code = text.startsWith("\\:", at);
    for (int i = 2; code && i < 6; i++) {
      code = HexFormat.isHexDigit(next(i));
    }
    return code;
  }

  private Term number() {
    int start = at;
    String whole = digits();
    boolean point = next(1) != '.' && skip(".");
    String fraction = point ? digits() : "";
    boolean marked = skip("`");
    int precision = marked ? precision(start) : Numbers.MACHINE;
    int exponent = skip("*^") ? exponent(start) : 0;
    Numeral digits = Decimals.numeral(false, whole + fraction, here());
    if (!point && !marked) {
      return scaled(digits, exponent);
    }
    var value = new BigDecimal(digits.value(), fraction.length() - exponent);
    return Numbers.real(
        value,
        marked || value.precision() <= MACHINE_DIGITS
            ? precision
            : Math.min(value.precision(), Numbers.MOST_DIGITS));
  }

  /** A large power is left to the evaluator, which works within limits. */
  private static Term scaled(Numeral digits, int exponent) {
    if (exponent == 0) {
      return digits;
    }
    if (Math.abs(exponent) > MOST_SHIFT) {
      return Expression.of(Names.TIMES, digits, Powers.power(Numeral.of(10), Numeral.of(exponent)));
    }
    BigInteger shift = BigInteger.TEN.pow(Math.abs(exponent));
    return exponent > 0
        ? Numeral.of(digits.value().multiply(shift))
        : Rational.of(digits.value(), shift);
  }

  private int precision(int start) {
    String stated = digits();
    if (stated.isEmpty()) {
      return Numbers.MACHINE;
    }
    if (next(1) != '.' && skip(".")) {
      digits();
    }
    int precision = stated.length() > MOST_EXPONENT_DIGITS ? 0 : Integer.parseInt(stated);
    if (precision < 1 || precision > Numbers.MOST_DIGITS) {
      throw error(
          start,
          "this precision is out of range",
          "state from 1 to " + Numbers.MOST_DIGITS + " digits");
    }
    return precision;
  }

  private int exponent(int start) {
    boolean negative = !skip("+") && skip("-");
    String stated = digits();
    if (stated.isEmpty() || stated.length() > MOST_EXPONENT_DIGITS) {
      throw error(
          start,
          "this number has a bad exponent",
          "write up to " + MOST_EXPONENT_DIGITS + " digits after *^");
    }
    return (negative ? -1 : 1) * Integer.parseInt(stated);
  }
}
