package dev.alces.kernel;

import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.rules.Reserved;
import io.vavr.control.Option;
import java.util.Locale;

/** Checks that the signature has what an equation class or a Java function needs. */
final class DefinitionCheck {
  private DefinitionCheck() {}

  static Option<Diagnostic> fault(Equations.Included included, Signature signature) {
    EquationClass equations = included.equations();
    String subject = "the equation class " + lowerCase(equations);
    if (!declares(signature, equations.symbol(), 2)) {
      return Option.some(undeclared(included.rule().span(), subject, equations.symbol(), 2));
    }
    SymbolClass missing =
        equations == EquationClass.EQUATOM
            ? SymbolClass.ATOMIC_SYMBOLS
            : SymbolClass.INTEGER_NUMERALS;
    if (signature.includes(missing)) {
      boolean compares =
          equations == EquationClass.EQUINT
              || equations == EquationClass.LESSINT
              || equations == EquationClass.EQUATOM;
      if (!compares
          || (signature.check(Symbol.TRUE).isRight() && signature.check(Symbol.FALSE).isRight())) {
        return Option.none();
      }
      missing = SymbolClass.TRUTH_VALUES;
    }
    return Option.some(
        Diagnostic.of(
                included.rule().span(), subject + " needs the symbol class " + lowerCase(missing))
            .withFix("include " + lowerCase(missing) + " among the symbols"));
  }

  static Option<Diagnostic> fault(Equations.External function, Signature signature) {
    return Reserved.isBuiltIn(function.symbol())
            || declares(signature, function.symbol(), function.arity())
        ? Option.none()
        : Option.some(
            undeclared(Option.none(), "a Java function", function.symbol(), function.arity()));
  }

  /** Predefined equations and Java functions take their arguments as they stand. */
  static Option<Diagnostic> theory(Symbol symbol, Matcher matcher) {
    return Reserved.isBuiltIn(symbol) || matcher.role(symbol) != Matcher.Role.THEORY
        ? Option.none()
        : Option.some(
            Diagnostic.of(
                    Option.none(),
                    symbol + " is built in, so its arguments cannot be regrouped or reordered")
                .withFix("give the theory to another symbol, whose rules call " + symbol));
  }

  private static boolean declares(Signature signature, Symbol symbol, int arity) {
    Option<Signature.Operator> operator = signature.operator(symbol);
    return operator.isEmpty() ? signature.isOpen() : operator.get().arity() == arity;
  }

  private static Diagnostic undeclared(Option<Span> at, String subject, Symbol symbol, int arity) {
    return Diagnostic.of(
            at, subject + " defines " + symbol + ", which is not declared with arity " + arity)
        .withFix("declare " + symbol + " with arity " + arity);
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
