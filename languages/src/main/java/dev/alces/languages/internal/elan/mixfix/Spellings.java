package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;

/** How a printer writes each symbol. */
public interface Spellings {
  /** The syntax of a symbol. That of an associative one has two holes, whatever the arity. */
  Production of(Symbol symbol, int arity);

  /** Whether a term of one sort can fill a hole of another, perhaps through coercions. */
  boolean fits(Sort term, Sort hole);
}
