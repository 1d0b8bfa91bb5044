package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A use of a label or of a strategy's name. What it means is known only at the module's end. */
public final class Reference implements Comparable<Reference> {
  /** What the name may be. */
  public enum Kind {
    LABEL,
    /** A label with a strategy for each variable of its rule, as in a proof term. */
    PROOF,
    /** A label or a strategy, as in an elementary strategy. */
    NAME
  }

  public final Kind kind;
  public final ElanModule scope;
  public final String name;
  public final Sort subject;
  public final List<Sort> parameters;
  public final Span span;

  public Reference(
      Kind kind, ElanModule scope, String name, Sort subject, List<Sort> parameters, Span span) {
    this.kind = kind;
    this.scope = scope;
    this.name = name;
    this.subject = subject;
    this.parameters = parameters;
    this.span = span;
  }

  /** The reference that a term is, if it is one. */
  public static @Nullable Reference in(Term term) {
    return term instanceof Literal literal && literal.value() instanceof Reference reference
        ? reference
        : null;
  }

  @Override
  public int compareTo(Reference other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reference that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name + parameters + subject + kind;
  }
}
