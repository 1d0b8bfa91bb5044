package dev.alces.kernel;

/** A predefined set of constants, which a signature can include and a variable can range over. */
public enum SymbolClass {
  /** Every {@link Numeral}. */
  INTEGER_NUMERALS,
  /** {@link Symbol#TRUE} and {@link Symbol#FALSE}. */
  TRUTH_VALUES,
  /** Every {@link Symbol} that is neither declared, nor defined by a rule, nor a truth value. */
  ATOMIC_SYMBOLS,
  /** Every {@link Literal}. */
  LITERALS
}
