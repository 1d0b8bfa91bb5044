package dev.alces.languages.internal.syntax;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A term as it was written: it knows where each of its subterms starts. */
public final class Parsed {
  private final Term term;
  private final Span span;

  /** The offsets of the subterms, in preorder. */
  private final int[] starts;

  public Parsed(Term term, Span span, int[] starts) {
    this.term = term;
    this.span = span;
    this.starts = starts;
  }

  public Term term() {
    return term;
  }

  public Span span() {
    return span;
  }

  /** The first misuse of a symbol, at its place, or else the term's sort. */
  public Either<Diagnostic, Option<Sort>> check(Signature signature, Option<Sort> expected) {
    return signature.check(
        term, expected, index -> Option.some(span.source().span(starts[index], starts[index])));
  }

  /** The name without arguments that starts at a place, if there is one. */
  Option<Symbol> nameAt(Span place) {
    var parts = Subterms.of(term);
    for (int i = 0; i < Math.min(parts.size(), starts.length); i++) {
      if (starts[i] == place.start() && parts.get(i) instanceof Symbol name) {
        return Option.some(name);
      }
    }
    return Option.none();
  }
}
