package dev.alces.strategies.internal.adapter;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.strategies.TermAdapter;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type whose values convert whole: numbers, truth values, literals, and what the user adapts. */
record LeafCodec(
    Sort sort, String typeName, Function<Object, Term> to, Function<Term, @Nullable Object> from)
    implements Codec {
  static final Sort INTEGER = new Sort("integer");
  static final Sort BOOLEAN = new Sort("boolean");
  static final Sort LITERAL = new Sort("literal");

  private static final Map<Class<?>, Function<BigInteger, Object>> INTEGERS =
      Map.of(
          Byte.class, BigInteger::byteValueExact,
          Short.class, BigInteger::shortValueExact,
          Integer.class, BigInteger::intValueExact,
          Long.class, BigInteger::longValueExact,
          BigInteger.class, value -> value);

  /** Null if the type is no leaf. */
  static @Nullable Codec of(Class<?> declared) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    String name = declared.getSimpleName();
    Function<BigInteger, Object> narrow = INTEGERS.get(type);
    if (narrow != null) {
      return new LeafCodec(INTEGER, name, LeafCodec::numeral, term -> integer(term, narrow));
    }
    if (type == Boolean.class) {
      return new LeafCodec(
          BOOLEAN,
          name,
          value -> (Boolean) value ? Symbol.TRUE : Symbol.FALSE,
          term ->
              term.equals(Symbol.TRUE)
                  ? Boolean.TRUE
                  : term.equals(Symbol.FALSE) ? Boolean.FALSE : null);
    }
    return Comparable.class.isAssignableFrom(type)
        ? new LeafCodec(
            LITERAL,
            name,
            LeafCodec::literal,
            term ->
                term instanceof Literal literal && type.isInstance(literal.value())
                    ? literal.value()
                    : null)
        : null;
  }

  @SuppressWarnings("unchecked") // The adapter was supplied for this very class.
  static Codec supplied(Class<?> type, TermAdapter<?> adapter, Sort sort) {
    var untyped = (TermAdapter<Object>) adapter;
    return new LeafCodec(
        sort, type.getSimpleName(), untyped::toTerm, term -> untyped.fromTerm(term).getOrNull());
  }

  private static Term numeral(Object value) {
    return value instanceof BigInteger big
        ? Numeral.of(big)
        : Numeral.of(((Number) value).longValue());
  }

  private static @Nullable Object integer(Term term, Function<BigInteger, Object> narrow) {
    try {
      return term instanceof Numeral numeral ? narrow.apply(numeral.value()) : null;
    } catch (ArithmeticException outOfRange) {
      return null;
    }
  }

  @SuppressWarnings("unchecked") // The type was found to be Comparable.
  private static Term literal(Object value) {
    return Literal.of((Comparable<Object>) value);
  }

  @Override
  public Parts<Object, Term> split(Object value) {
    return Parts.leaf(to.apply(value));
  }

  @Override
  public @Nullable Parts<Term, Object> join(Term term) {
    Object value = from.apply(term);
    return value == null ? null : Parts.leaf(value);
  }
}
