package dev.alces.kernel.internal.lowering;

import dev.alces.kernel.Builtin;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import io.vavr.control.Option;
import java.util.List;

/** All that defines a program's normal forms. The rules have passed their checks. */
public record Equations(
    Signature signature, List<Rule> rules, List<Included> classes, List<Function> functions) {

  /** An equation class, and the place that asked for it. */
  public record Included(EquationClass equations, Option<Span> at) {}

  /** A symbol that is defined in Java. */
  public record Function(Symbol symbol, int arity, Builtin builtin, boolean effectful) {}
}
