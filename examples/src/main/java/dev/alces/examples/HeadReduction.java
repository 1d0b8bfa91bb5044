package dev.alces.examples;

import static dev.alces.strategies.Strategies.congruence;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.id;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.repeat;
import static dev.alces.strategies.Traversals.children;
import static dev.alces.strategies.Traversals.innermost;

import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;

/** A reduction strategy of one's own: head reduction of the combinators S and K. */
public final class HeadReduction {
  static final Symbol AP = Symbol.of("ap");
  static final Symbol S = Symbol.of("S");
  static final Symbol K = Symbol.of("K");

  private HeadReduction() {}

  /** The label {@code head} takes one step on the spine, and {@code normal} goes all the way. */
  static Program program() {
    Variable x = Variable.of("x"), y = Variable.of("y"), z = Variable.of("z");
    Strategy head = label("head"), normal = label("normal");
    return Program.builder()
        .rule(Rule.of(ap(K, x, y), x).labelled("contract"))
        .rule(Rule.of(ap(S, x, y, z), ap(x, z, ap(y, z))).labelled("contract"))
        .rule(head.definedAs(first(label("contract"), congruence(AP, head, id()))))
        .rule(normal.definedAs(repeat(head).then(children(normal))))
        .build()
        .get();
  }

  /** {@code f a b} is {@code ap(ap(f, a), b)}. */
  static Term ap(Term function, Term... arguments) {
    return List.of(arguments).foldLeft(function, (applied, next) -> AP.apply(applied, next));
  }

  public static void main(String[] arguments) {
    Term i = ap(S, K, K);
    Term omega = ap(S, i, i, ap(S, i, i));
    Term subject = ap(K, ap(K, ap(i, S)), omega);
    for (Strategy order : List.of(label("normal"), innermost(label("contract")))) {
      Run run = program().run(RunOptions.defaults().withMaxSteps(1000));
      var results = order.apply(run, subject).get().all();
      System.out.println(
          order + ": " + results.fold(stop -> stop.cause(), all -> all.mkString(", ")));
    }
  }
}
