package dev.alces.kernel;

import dev.alces.kernel.internal.term.Functor;
import io.vavr.collection.List;

/**
 * A head applied to any number of arguments. The head is usually a {@link Symbol}, but may be any
 * term, as in {@code f(x)(y)}. Not for subclassing.
 */
public abstract non-sealed class Application extends Term {
  protected Application(Functor functor) {
    super(functor);
  }

  public final Term head() {
    return Functor.of(this).head();
  }

  public abstract int arity();

  /**
   * The argument at an index, counted from 0.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public abstract Term argument(int index);

  public final List<Term> arguments() {
    List<Term> arguments = List.empty();
    for (int i = arity() - 1; i >= 0; i--) {
      arguments = arguments.prepend(argument(i));
    }
    return arguments;
  }
}
