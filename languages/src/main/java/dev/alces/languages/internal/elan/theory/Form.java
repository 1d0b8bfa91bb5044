package dev.alces.languages.internal.elan.theory;

import dev.alces.languages.internal.elan.mixfix.Production;
import org.jspecify.annotations.Nullable;

/** One way to write an operator: its declaration, or an alias. */
public final class Form {
  private final @Nullable Operator operator;
  private final Production production;
  private final ElanModule module;
  private final boolean global;

  /** The {@linkplain Production#key key} of its syntax. */
  final String syntax;

  /** Equal for an alias and the form whose syntax it repeats, and which it so replaces. */
  final String identity;

  /** The operator is null for a literal or an embedding, which leave no symbol in the term. */
  public Form(
      @Nullable Operator operator, Production production, ElanModule module, boolean global) {
    this.operator = operator;
    this.production = production;
    this.module = module;
    this.global = global;
    this.syntax = Production.key(production.elements);
    this.identity =
        operator == null ? production.toString() : operator.symbol().name() + "\n" + syntax;
  }

  public @Nullable Operator operator() {
    return operator;
  }

  public Production production() {
    return production;
  }

  public boolean isVisibleFrom(ElanModule scope) {
    return scope.sees(module, global);
  }
}
