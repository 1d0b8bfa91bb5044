package dev.alces.examples;

import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;

/** Runs equations from Java: the start of an infinite list, and a query that has no end. */
public final class RunEquations {
  private static final String POWERS =
      """
      Symbols
        nil: 0;
        doubling: 1;
        cons, take, add, subtract, less: 2;
        if: 3;
        include integer_numerals, truth_values.
      For all n, x, xs:
        doubling(n) = cons(n, doubling(add(n, n)));
        take(n, cons(x, xs)) = if(less(0, n), cons(x, take(subtract(n, 1), xs)), nil);
        if(true, x, xs) = x;
        if(false, x, xs) = xs;
        include addint, subint, lessint.
      """;

  private RunEquations() {}

  public static void main(String[] arguments) {
    Script powers = Scripts.read("eqn", POWERS).get();
    for (String query : List.of("take(4, doubling(1))", "doubling(1)")) {
      Run run = powers.program().run(RunOptions.defaults().withMaxSteps(1000));
      String answer =
          run.normalize(powers.parse(query).get()).fold(stop -> stop.cause(), powers::print);
      System.out.println(query + ": " + answer);
    }
  }
}
