package dev.alces.kernel;

/**
 * How the arguments of a defined symbol are looked at, and why.
 *
 * @param reason one line for a person; empty for a left-sequential symbol
 */
public record Classification(Symbol symbol, int arity, Order order, String reason) {
  /** The ways to find which equation applies, the cheapest first. */
  public enum Order {
    /** A scan from left to right only ever reduces what is needed. */
    LEFT_SEQUENTIAL,
    /** A scan in some other order does. */
    SEQUENTIAL,
    /** No order is safe, so the candidates are reduced side by side until an equation applies. */
    PARALLEL,
    /** The equations are tried in turn, and the first that applies wins. */
    ORDERED
  }
}
