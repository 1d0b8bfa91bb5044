package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;

/** Somewhere to keep a value: a global variable, or an element of an array. */
interface Cell {
  /** The value of an element that a hash array does not have. Storing it removes the element. */
  Term ABSENT = Forms.name("_undef_");

  Term get();

  void set(Term value);
}
