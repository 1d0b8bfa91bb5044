package dev.alces.howl.internal.eval;

import dev.alces.kernel.Term;

/** Wrong arguments to a built-in function. It becomes a message, and the call stays as it is. */
public final class Refusal extends RuntimeException {
  final String tag;
  final String text;
  final transient Term[] terms;

  /** Each {@code ``} in the text stands for the next of the terms. */
  public Refusal(String tag, String text, Term... terms) {
    super(null, null, false, false);
    this.tag = tag;
    this.text = text;
    this.terms = terms;
  }
}
