package dev.alces.howl;

/** A property of a head. The first three govern matching, and all govern evaluation. */
public enum Attribute {
  /** Associative: {@code f(a, f(b, c)) = f(a, b, c)}. */
  FLAT,
  /** Commutative: {@code f(b, a) = f(a, b)}. */
  ORDERLESS,
  /**
   * Under a Flat head a variable takes one argument as {@code a}, never as {@code f(a)}; and a
   * pattern with optional arguments also matches a term that lacks the head.
   */
  ONE_IDENTITY,
  /** The first argument is not evaluated. */
  HOLD_FIRST,
  /** Only the first argument is evaluated. */
  HOLD_REST,
  /** No argument is evaluated. */
  HOLD_ALL,
  /** The arguments are left wholly alone, and their upvalues do not apply. */
  HOLD_ALL_COMPLETE,
  /** Arguments with the head {@code Sequence} are not spliced. */
  SEQUENCE_HOLD,
  /** The head is threaded over arguments that are lists. */
  LISTABLE,
  /** The value is numeric whenever the arguments are. */
  NUMERIC_FUNCTION,
  /** The symbol's definitions cannot be changed. */
  PROTECTED
}
