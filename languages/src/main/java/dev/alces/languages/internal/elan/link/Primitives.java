package dev.alces.languages.internal.elan.link;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Limit;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** What the {@code code} attributes of the standard library mean. */
public final class Primitives {
  private Primitives() {}

  /** The kernel's own symbol for a primitive, which it compiles; null if it has none. */
  public static @Nullable Symbol symbolOf(String code, Theory theory) {
    if (code.equals("true") || code.equals("false")) {
      return Symbol.of(code);
    }
    // A host's arithmetic must happen only where a strategy asks for it.
    EquationClass equations = theory.host == null ? equationsOf(code) : null;
    return equations == null ? null : equations.symbol();
  }

  private static @Nullable EquationClass equationsOf(String code) {
    for (EquationClass equations : EquationClass.values()) {
      if (equations != EquationClass.EQUATOM && equations.symbol().name().equals(code)) {
        return equations;
      }
    }
    return null;
  }

  static void define(Linker linker, Program.Builder program) {
    for (Operator operator : linker.extent.operators()) {
      String code = operator.attributes().code();
      Symbol symbol = operator.symbol();
      int arity = operator.arguments().size();
      EquationClass equations = code.isEmpty() ? null : equationsOf(code);
      // While a program is read, a few squarings must be refused and not waited for.
      boolean bounded = !linker.finished && equations == EquationClass.MULTINT;
      if (equations != null && symbol.equals(equations.symbol()) && !bounded) {
        program.include(equations);
      } else if (equations != null || code.equals("bitAnd") || code.equals("bitOr")) {
        program.builtin(symbol, arity, new IntegerPrimitive(code));
      } else if (code.startsWith("str")) {
        program.builtin(symbol, arity, new StringPrimitive(code));
      } else if (code.startsWith("file")) {
        program.effect(symbol, arity, new FilePrimitive(operator, linker));
      } else if (code.startsWith("term")) {
        program.builtin(symbol, arity, new TermPrimitive(code, linker.theory));
      }
    }
  }

  /** Stops the run before a primitive makes a value whose size is beyond a limit. */
  static void afford(Limit limit, long size) {
    if (size > limit.most()) {
      throw new Stopped(
          Stop.of(
              Stop.Reason.MEMORY,
              limit.refusal(Option.none()).cause(),
              io.vavr.collection.List.empty()));
    }
  }

  static Option<Term> truth(boolean value) {
    return Option.some(value ? Symbol.TRUE : Symbol.FALSE);
  }
}
