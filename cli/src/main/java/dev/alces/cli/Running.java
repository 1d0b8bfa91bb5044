package dev.alces.cli;

import dev.alces.kernel.RunOptions;
import io.vavr.collection.List;

/** The options that limit a run and say how it evaluates. */
final class Running {
  private static final Flag MAX_STEPS =
      new Flag("--max-steps", "N", "stop after N steps, of all queries together");
  static final Flag TIMEOUT = new Flag("--timeout", "SECONDS", "stop after this long");
  private static final Flag EVAL =
      new Flag("--eval", "ORDER", "how equations apply: lazy (the default) or innermost");

  static final List<Flag> FLAGS = List.of(MAX_STEPS, TIMEOUT, EVAL);

  private Running() {}

  /** The options of the run. A time limit starts now, so that it covers loading too. */
  static RunOptions start(Arguments arguments, Console console) {
    RunOptions options = RunOptions.defaults().withStackBytes(Worker.REDUCER_STACK_BYTES);
    if (arguments.has(MAX_STEPS)) {
      options = options.withMaxSteps(arguments.count(MAX_STEPS, 0));
    }
    if (arguments.has(EVAL)) {
      options = options.withEvaluation(arguments.choice(EVAL, RunOptions.Evaluation.values()));
    }
    if (arguments.has(TIMEOUT)) {
      options = options.withTimeout(arguments.seconds(TIMEOUT));
      console.deadline().set(options.timeout().get());
    }
    return options;
  }
}
