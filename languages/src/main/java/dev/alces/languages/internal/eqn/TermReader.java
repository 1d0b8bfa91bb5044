package dev.alces.languages.internal.eqn;

import dev.alces.languages.internal.syntax.Parsed;

/** Reads the terms of a {@link Dialect} from a scanner, and advises on what stands between them. */
interface TermReader {
  /** Reads a term. A syntax error is thrown as a rejection. */
  Parsed term();

  /** Whether the word just taken is applied to arguments. */
  boolean atArguments();

  /** If the next token belongs to another notation, a fix that says so; else the given one. */
  String advice(String otherwise);

  /** The fix for what follows a complete term. */
  String surplusAdvice();
}
