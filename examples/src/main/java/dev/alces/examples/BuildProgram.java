package dev.alces.examples;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Builds equations without any notation, with a Java function among them. */
public final class BuildProgram {
  private BuildProgram() {}

  public static void main(String[] arguments) {
    Symbol nil = Symbol.of("nil"), cons = Symbol.of("cons"), add = Symbol.of("add");
    Symbol width = Symbol.of("width"), length = Symbol.of("length");
    Variable x = Variable.of("x"), xs = Variable.of("xs");
    Program program =
        Program.builder()
            .include(EquationClass.ADDINT)
            .rule(width.apply(nil), Numeral.of(0))
            .rule(width.apply(cons.apply(x, xs)), add.apply(length.apply(x), width.apply(xs)))
            .builtin(length, 1, BuildProgram::length)
            .buildOrThrow();
    Term words = cons.apply(Literal.of("elk"), cons.apply(Literal.of("moose"), nil));
    System.out.println(program.run().normalize(width.apply(words)).get());
  }

  private static Option<Term> length(List<Term> arguments) {
    return arguments.head() instanceof Literal literal && literal.value() instanceof String text
        ? Option.some(Numeral.of(text.length()))
        : Option.none();
  }
}
