package dev.alces.kernel;

import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.compiler.Compiler;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.Lowering;
import dev.alces.kernel.internal.lowering.Rearrangement;
import dev.alces.kernel.internal.restrictions.Orders;
import dev.alces.kernel.internal.restrictions.Restrictions;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** A program's rules, prepared for one way of evaluating. All runs that evaluate so share it. */
final class Evaluator {
  final Lexicon lexicon;

  private final Equations equations;
  private final Compiler speculative;
  private final Compiler exact;
  private @Nullable Restrictions restrictions;
  private @Nullable Orders orders;

  Evaluator(Equations equations, RunOptions.Evaluation order, List<Symbol> memo) {
    this.equations = equations;
    this.lexicon = Lowering.lower(equations, order == RunOptions.Evaluation.INNERMOST);
    if (equations.unordered() && !lexicon.innermost) {
      orders().apply(new Rearrangement(lexicon));
    }
    for (Symbol symbol : memo) {
      for (Procedure procedure : lexicon.definitions(symbol)) {
        new Rearrangement(lexicon).memoize(procedure);
      }
    }
    this.speculative = new Compiler(lexicon, true);
    this.exact = new Compiler(lexicon, false);
  }

  /** A speculation could use up a step limit that the result does not need. */
  Compiler compiler(RunOptions options) {
    return options.maxSteps().isDefined() ? exact : speculative;
  }

  /** Found before any row is rearranged. */
  synchronized Restrictions restrictions() {
    if (restrictions == null) {
      restrictions = new Restrictions(equations.rules(), lexicon);
    }
    return restrictions;
  }

  synchronized Orders orders() {
    if (orders == null) {
      orders = new Orders(restrictions(), equations.unordered());
    }
    return orders;
  }
}
