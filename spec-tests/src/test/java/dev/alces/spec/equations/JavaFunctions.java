package dev.alces.spec.equations;

import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;

/** The built-ins that generated programs call, and the log that those with effects write. */
final class JavaFunctions {
  static final List<Term> EFFECTS = List.of(Symbol.of("emit"), Symbol.of("tick"));
  static final List<Term> PURE = List.of("probe", "peano", "range").map(Symbol::of);

  final ArrayList<Term> log = new ArrayList<>();

  static boolean defines(Term symbol) {
    return EFFECTS.contains(symbol) || PURE.contains(symbol);
  }

  /** An effect gives its own serial number, so that its order shows in the result too. */
  Option<Term> call(Term symbol, List<Term> arguments) {
    if (EFFECTS.contains(symbol)) {
      log.add(Terms.over(symbol, arguments));
      return Option.some(Numeral.of(log.size()));
    }
    Term argument = arguments.head();
    if (symbol.equals(Symbol.of("probe"))) {
      // It declines, gives a value, or gives a term that is reduced further.
      return argument instanceof Numeral
          ? Option.some(Symbol.of("subtract").apply(argument, Numeral.of(1)))
          : Option.when(
              argument instanceof Application, Numeral.of(Terms.arguments(argument).size()));
    }
    if (!(argument instanceof Numeral length)) {
      return Option.none();
    }
    boolean peano = symbol.equals(Symbol.of("peano"));
    Symbol link = Symbol.of(peano ? "s" : "cons");
    Term chain = Symbol.of(peano ? "z" : "nil");
    for (long i = length.longValue(); i > 0; i--) {
      chain = peano ? link.apply(chain) : link.apply(Numeral.of(i), chain);
    }
    return Option.some(chain);
  }
}
