package dev.alces.kernel.internal.term;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.TermVisitor;

/** A visitor that takes repeated events at once, as a unary number or a list's end has them. */
public interface ChainVisitor extends TermVisitor {
  /** The same as so many calls of {@code open(head, 1)}. */
  void openChain(Symbol head, int length);

  /** The same as so many calls of {@link #close}. */
  void closeChain(long length);
}
