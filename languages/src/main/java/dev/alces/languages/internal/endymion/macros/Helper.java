package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;

/** The Java functions that the rules of macros call. {@link Helpers} defines them. */
enum Helper {
  /** (scope, form): the label of the macro that the form calls, or {@code fail}. */
  MACRO(2),
  /** (scope, call): the scope for the call's expansion. */
  DEEPER(2),
  /** (form, scope): the form, at the scope's place if it has none. */
  PLACED(2),
  /** (call, expansion): the kernel's truth value for their equality. */
  SAME(2),
  /** (form, scope): a chain of its parts that have calls to expand. */
  PARTS(2),
  /** (form, chain, scope): the form with other such parts. */
  WITH_PARTS(3),
  /** (operator, subject, constant): whether a conditional macro's test holds. */
  TEST(3),
  COUNT(1),
  /** (arguments, n). */
  ARGUMENT(2),
  /** (arguments, n). */
  ARGUMENTS_AFTER(2),
  TYPE(1),
  OPERATOR(1),
  ARGUMENTS(1),
  LISTIFY(1),
  STRING(1),
  /** (the name that is bound to it). */
  GENSYM(1),
  /** (list): a list of as many gensyms. */
  GENSYMS(1),
  /** (list, list): a chain of pairs. */
  PAIRS(2),
  /** (chain): a list. */
  LIST(1),
  /** (the errwna form). */
  ERRWNA(1),
  /** (expanded left side, right side, scope). */
  ASSIGNMENT(3),
  /** (bindings of a let): a chain of their left sides. */
  LEFT_SIDES(1),
  /** (a let, its expanded left sides, scope). */
  LET(3),
  /** (list of arguments). */
  TRACE(1);

  final int arity;

  Helper(int arity) {
    this.arity = arity;
  }

  Symbol symbol() {
    return Symbol.of("$" + name());
  }

  Term on(Term... arguments) {
    return symbol().apply(arguments);
  }
}
