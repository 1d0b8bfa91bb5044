package dev.alces.howl.internal.term;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An application whose arguments are a {@link Rope}, and that remembers what is known of it. */
public final class Expression extends Compound {
  public final Rope rope;

  /**
   * A token of whoever last found this term canonical or evaluated. It is only a cache: a race
   * loses a stamp, and never invents one.
   */
  public @Nullable Object stamp;

  public Expression(Functor functor, Rope rope) {
    super(functor);
    this.rope = rope;
  }

  public static Expression of(Term head, Rope rope) {
    return new Expression(Functor.applying(head), rope);
  }

  /** The array must not change afterwards. */
  public static Expression of(Term head, Term... arguments) {
    return of(head, Rope.of(arguments));
  }

  public static Expression of(Term head, List<? extends Term> arguments) {
    return of(head, Rope.of(arguments));
  }

  public Expression stamped(@Nullable Object token) {
    stamp = token;
    return this;
  }

  public static @Nullable Object stampOf(Term term) {
    return term instanceof Expression expression ? expression.stamp : null;
  }

  @Override
  public int arity() {
    return rope.size();
  }

  @Override
  public Node child(int index) {
    return rope.get(index);
  }

  /** The children are finished terms, so an equal one is no improvement. */
  @Override
  public void update(int index, Node value) {}
}
