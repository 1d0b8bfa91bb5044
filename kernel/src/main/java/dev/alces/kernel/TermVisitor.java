package dev.alces.kernel;

/**
 * Receives a term in preorder, perhaps while it is being computed. {@code f(a, b)} arrives as
 * {@code open(f, 2) leaf(a) next() leaf(b) close()}.
 */
public interface TermVisitor {
  /** Stands in for a head that is no symbol: {@code f(x)(y)} arrives as {@code @(f(x), y)}. */
  Symbol CURRIED = Symbol.of("@");

  /** A term that is not an application. */
  void leaf(Term leaf);

  /** The start of an application. */
  void open(Symbol head, int arity);

  /** The gap between two arguments. */
  void next();

  /** The end of the innermost open application. */
  void close();

  /** Called now and then during a long computation: the time to flush buffered output. */
  default void pause() {}
}
