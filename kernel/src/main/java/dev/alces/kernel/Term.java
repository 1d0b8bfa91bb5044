package dev.alces.kernel;

import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.PrefixText;
import dev.alces.kernel.internal.term.Preorder;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A finite, immutable tree, whose subterms may be shared. Terms belong to no program and are safe
 * to share between threads. No method recurses on the depth of a term.
 */
public abstract sealed class Term extends Node implements Comparable<Term>
    permits Numeral, Literal, Symbol, Variable, Application {

  Term(Functor functor) {
    super(functor);
  }

  /** The application of this term to the arguments. With none it is {@code f()}, not {@code f}. */
  public final Application apply(Term... arguments) {
    return Compound.of(Functor.applying(this), arguments);
  }

  /** The application of this term to the arguments. */
  public final Application apply(Iterable<? extends Term> arguments) {
    var all = new ArrayList<Term>();
    for (Term argument : arguments) {
      all.add(argument);
    }
    return apply(all.toArray(new Term[0]));
  }

  /** Shows this term to the visitor, in preorder. */
  public final void accept(TermVisitor visitor) {
    new Preorder(this).walk(visitor);
  }

  /**
   * A total order that agrees with {@link #equals}: numerals by value, then literals, symbols and
   * variables, then applications by head, by arity, and argument by argument.
   */
  @Override
  public final int compareTo(Term other) {
    return TermOrder.compare(this, other);
  }

  /** Whether the two are the same tree. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Term term && TermOrder.compare(this, term) == 0;
  }

  @Override
  public final int hashCode() {
    return TermOrder.hash(this);
  }

  /** The term as {@code f(a, b)}. A notation's own printer gives text that reads back. */
  @Override
  public final String toString() {
    return PrefixText.of(this);
  }
}
