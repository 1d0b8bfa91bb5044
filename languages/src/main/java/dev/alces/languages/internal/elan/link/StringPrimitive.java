package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.text.Limit;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function of strings, whose characters are code points. Outside its domain the call stays. */
record StringPrimitive(String code) implements Builtin {
  @Override
  public Option<Term> apply(io.vavr.collection.List<Term> arguments) {
    return Option.of(value(arguments.toJavaList()));
  }

  private @Nullable Term value(List<Term> arguments) {
    Term first = arguments.get(0);
    if (code.equals("strOfCode")) {
      int character = index(first);
      return Character.isValidCodePoint(character)
          ? Literal.of(Character.toString(character))
          : null;
    }
    if (code.equals("strOfIdent")) {
      return first instanceof Symbol word && word.name().startsWith(Templates.IDENTIFIER)
          ? Literal.of(word.name().substring(Templates.IDENTIFIER.length()))
          : null;
    }
    String text = string(first);
    if (text == null) {
      return null;
    }
    if (code.equals("strlen")) {
      return Numeral.of(text.codePointCount(0, text.length()));
    }
    String other = string(arguments.get(1));
    if (other != null) {
      return switch (code) {
        case "strcat" -> {
          Primitives.afford(Limit.ELAN_STRING, (long) text.length() + other.length());
          yield Literal.of(text + other);
        }
        case "strcmp" -> Numeral.of(Integer.signum(text.compareTo(other)));
        default -> Numeral.of(span(text, other));
      };
    }
    int length = text.codePointCount(0, text.length());
    int at = index(arguments.get(1));
    int third = arguments.size() > 2 ? index(arguments.get(2)) : 0;
    if (at < 0 || third < 0 || at > length || (at == length && !code.equals("strPart"))) {
      return null;
    }
    int start = text.offsetByCodePoints(0, at);
    if (code.equals("strAt")) {
      return Numeral.of(text.codePointAt(start));
    }
    if (code.equals("strPart")) {
      int end = text.offsetByCodePoints(start, Math.min(third, length - at));
      return Literal.of(text.substring(start, end));
    }
    String rest = text.substring(text.offsetByCodePoints(start, 1));
    return Character.isValidCodePoint(third)
        ? Literal.of(text.substring(0, start) + Character.toString(third) + rest)
        : null;
  }

  /** How many of the first characters of a text are in a set. */
  private static long span(String text, String set) {
    var members = new BitSet();
    set.codePoints().forEach(members::set);
    return text.codePoints().takeWhile(members::get).count();
  }

  static @Nullable String string(Term term) {
    return term instanceof Literal literal && literal.value() instanceof String text ? text : null;
  }

  /** The value of a numeral that is a natural number and fits an int; otherwise -1. */
  static int index(Term term) {
    return term instanceof Numeral numeral && numeral.value().bitLength() < Integer.SIZE
        ? Math.max(-1, (int) numeral.longValue())
        : -1;
  }
}
