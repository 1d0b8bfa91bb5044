package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Name;

/** What a running program needs from its session. */
public interface Host {
  /** Takes in a {@code ::=} form. */
  void define(Term definition, Span place);

  boolean isMacro(Name name);

  /** Writes a value on a line of the output. */
  void print(Term value);

  /** Writes a line about a traced function, apart from the output. */
  void report(String line);
}
