package dev.alces.kernel;

import io.vavr.collection.List;

/**
 * Restricts a variable of a left side to terms of any of the given forms. The rule then stands for
 * one left side for each form.
 */
public record Qualification(Variable variable, List<Form> forms) {
  /** A set of terms that the root and the arguments tell apart. */
  public sealed interface Form {}

  /** The members of a symbol class. */
  public record InClass(SymbolClass symbols) implements Form {}

  /** The instances of a pattern. Its variables are its own, and may be qualified in turn. */
  public record Like(Term pattern, List<Qualification> qualifications) implements Form {}

  /** {@code variable is in symbols}. */
  public static Qualification in(Variable variable, SymbolClass symbols) {
    return new Qualification(variable, List.of(new InClass(symbols)));
  }

  /** {@code variable is either pattern or ... end or}. */
  public static Qualification like(Variable variable, Term... patterns) {
    return new Qualification(variable, List.of(patterns).map(p -> new Like(p, List.empty())));
  }
}
