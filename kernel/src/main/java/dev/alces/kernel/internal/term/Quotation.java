package dev.alces.kernel.internal.term;

import dev.alces.kernel.Term;

/** The value of a literal that is ordered as a term is. That term may hold quotations in turn. */
public interface Quotation {
  Term quoted();
}
