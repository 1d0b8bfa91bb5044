package dev.alces.kernel;

import dev.alces.kernel.internal.compiler.Compiler;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.Lowering;

/** A program's rules, prepared for one order of evaluation. All its runs share this. */
final class Evaluator {
  final Lexicon lexicon;
  private final Compiler speculative;
  private final Compiler exact;

  Evaluator(Equations equations, RunOptions.Evaluation order) {
    this.lexicon = Lowering.lower(equations, order == RunOptions.Evaluation.INNERMOST);
    this.speculative = new Compiler(lexicon, true);
    this.exact = new Compiler(lexicon, false);
  }

  /** A speculation could use up a step limit that the result does not need. */
  Compiler compiler(RunOptions options) {
    return options.maxSteps().isDefined() ? exact : speculative;
  }
}
