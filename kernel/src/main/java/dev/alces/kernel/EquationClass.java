package dev.alces.kernel;

/**
 * An infinite set of predefined equations for one binary symbol. Integers never overflow. On other
 * arguments the symbol stays unreduced, or follows the program's own rules.
 */
public enum EquationClass {
  /** {@code add(1, 2) = 3}. */
  ADDINT("add"),
  /** {@code subtract(1, 2) = -1}. */
  SUBINT("subtract"),
  /** {@code multiply(2, 3) = 6}. */
  MULTINT("multiply"),
  /** {@code divide(-7, 2) = -4}: it rounds down, and has no equation for a divisor of 0. */
  DIVINT("divide"),
  /** {@code modulo(-7, 2) = 1}: the remainder of {@link #DIVINT}. */
  MODINT("modulo"),
  /** {@code equ(1, 2) = false}. */
  EQUINT("equ"),
  /** {@code less(1, 2) = true}. */
  LESSINT("less"),
  /** {@code equ(a, b) = false}, on {@linkplain SymbolClass#ATOMIC_SYMBOLS atomic symbols}. */
  EQUATOM("equ");

  private final String symbol;

  EquationClass(String symbol) {
    this.symbol = symbol;
  }

  /** The symbol that the equations define. */
  public Symbol symbol() {
    return Symbol.of(symbol);
  }
}
