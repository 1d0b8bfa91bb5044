package dev.alces.strategies;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.strategies.internal.adapter.DerivedAdapter;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Either;

/**
 * Converts a Java type to terms and back, so that rules can rewrite a syntax tree whose classes
 * stay as they are. Implement it, or {@linkplain #derive derive} it. Any method that is added later
 * will have a default.
 *
 * @param <T> the Java type
 */
public interface TermAdapter<T> {
  /** The term for a value, from which {@link #fromTerm} gives an equal value. */
  Term toTerm(T value);

  /** The value that a term stands for, or where the term does not fit the type. */
  Either<Diagnostic, T> fromTerm(Term term);

  /** The symbols and sorts of the terms. */
  default Signature signature() {
    return Signature.open();
  }

  /**
   * The symbol of a record class, for the sides of rules. Unlike a name, it cannot be misspelt.
   *
   * @throws IllegalArgumentException if the terms have no such symbol
   */
  default Symbol symbol(Class<? extends Record> record) {
    return signature()
        .operator(Symbol.of(record.getName()))
        .orElse(signature().operator(Symbol.of(record.getSimpleName())))
        .map(Signature.Operator::symbol)
        .getOrElseThrow(
            () ->
                new IllegalArgumentException(record.getName() + " is no part of the adapted type"));
  }

  /**
   * The adapter for a record, an enum, or a sealed type over such. Trees of any depth convert, and
   * shared parts stay shared. Its signature is open, so that rules may bring in helper functions.
   *
   * <table>
   *   <caption>The terms</caption>
   *   <tr><th>Java<th>Term<th>Sort
   *   <tr><td>{@code new Add(a, b)}<td>{@code Add(a, b)}<td>its outermost sealed type
   *   <tr><td>an enum constant, a record without components<td>its name<td>the same
   *   <tr><td>{@code int}, {@code long}, {@code BigInteger}<td>a numeral<td>{@code integer}
   *   <tr><td>{@code boolean}<td>{@code true}, {@code false}<td>{@code boolean}
   *   <tr><td>{@code String}, {@code double}, any other {@code Comparable}<td>a literal<td>{@code literal}
   *   <tr><td>{@code List<E>}, Java's or Vavr's<td>{@code cons[E](x, nil[E])}<td>{@code List[E]}
   *   <tr><td>{@code Optional<E>}<td>{@code some[E](x)}, {@code none[E]}<td>{@code Optional[E]}
   * </table>
   *
   * <p>A name that two classes have is qualified for the second. No component may be null.
   *
   * @throws IllegalArgumentException if a component has any other type
   */
  static <T> TermAdapter<T> derive(Class<T> type) {
    return derive(type, HashMap.empty());
  }

  /**
   * As {@link #derive(Class)}, with adapters for the types of some components. The sort of such a
   * component is the simple name of its class.
   */
  static <T> TermAdapter<T> derive(Class<T> type, Map<Class<?>, TermAdapter<?>> supplied) {
    return new DerivedAdapter<>(type, supplied);
  }
}
