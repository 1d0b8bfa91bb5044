package dev.alces.kernel;

import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Functor;

/**
 * A name. Alone it is a constant or an atom; {@linkplain #apply applied}, it is an operator.
 * Symbols of one name are equal. Not for subclassing.
 */
public abstract non-sealed class Symbol extends Term {
  /** The value of a condition that holds. */
  public static final Symbol TRUE = of("true");

  /** The other truth value. */
  public static final Symbol FALSE = of("false");

  protected Symbol(Functor functor) {
    super(functor);
  }

  public static Symbol of(String name) {
    return new Atom(name, Functor.FREE_ATOM);
  }

  public abstract String name();
}
