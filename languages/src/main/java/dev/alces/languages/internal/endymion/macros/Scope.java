package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameter of the expansion strategy: which macros it sees, and how it came to its subject.
 *
 * @param owner the label of the macro whose local macros these are; empty for the global ones
 * @param depth how many expansions lie on the path
 * @param place that of the innermost call on the path that a person wrote
 */
record Scope(String owner, Map<Name, Macro> macros, int depth, Span place)
    implements Comparable<Scope> {
  boolean isGlobal() {
    return owner.isEmpty();
  }

  Scope inside(Term call) {
    return new Scope(owner, macros, depth + 1, Forms.placeOf(call, place));
  }

  @Override
  public int compareTo(Scope other) {
    int order = owner.compareTo(other.owner);
    order = order != 0 ? order : Integer.compare(depth, other.depth);
    return order != 0 ? order : Integer.compare(place.start(), other.place.start());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scope that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * owner.hashCode() + depth;
  }

  @Override
  public String toString() {
    return isGlobal() ? "macros" : "macros of " + owner;
  }
}
