package dev.alces.languages.internal.elan.theory;

import dev.alces.languages.internal.elan.mixfix.Production;
import org.jspecify.annotations.Nullable;

/**
 * One way to write an operator: its declaration, or an alias.
 *
 * @param operator null for a literal or an embedding, which leave no symbol in the term
 */
public record Form(
    @Nullable Operator operator, Production production, ElanModule module, boolean global) {
  public boolean isVisibleFrom(ElanModule scope) {
    return scope.sees(module, global);
  }
}
