package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Subterms;
import java.util.List;
import java.util.Set;

/**
 * A declared operator. Overloaded operators have different symbols.
 *
 * @param global whether the modules that import its own can see it
 */
public record Operator(
    Symbol symbol,
    List<Sort> arguments,
    Sort result,
    ElanModule module,
    boolean global,
    Attributes attributes) {
  /** The equations that hold for an operator's arguments. */
  public enum Axioms {
    FREE,
    COMMUTATIVE,
    ASSOCIATIVE_COMMUTATIVE
  }

  /**
   * What an operator shares with its aliases.
   *
   * @param code the primitive that defines it, or the empty string
   * @param frozen the indices of the arguments that stay unevaluated
   * @param elementary whether it is an elementary strategy
   */
  public record Attributes(Axioms axioms, String code, Set<Integer> frozen, boolean elementary) {
    public static final Attributes NONE = new Attributes(Axioms.FREE, "", Set.of(), false);
  }

  /** Whether a term has this operator's symbol at its root. */
  public boolean heads(Term term) {
    return symbol.equals(Subterms.headOf(term));
  }

  public boolean hasCode(String code) {
    return attributes.code().equals(code);
  }
}
