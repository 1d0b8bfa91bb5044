package dev.alces.cli;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.Script;
import dev.alces.languages.internal.text.Advice;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;

/** The options that limit a run and say how it evaluates. */
final class Running {
  private static final Flag MAX_STEPS =
      new Flag("--max-steps", "N", "stop after N steps, of all queries together");
  static final Flag TIMEOUT = new Flag("--timeout", "SECONDS", "stop after this long");
  private static final Flag EVAL =
      new Flag("--eval", "lazy|innermost", "the order in which equations apply; lazy by default");
  private static final Flag SHARING =
      new Flag("--sharing", "rules|hashed", "with hashed, all equal new nodes are coalesced");

  /** For the commands that call {@link #withMemo}. */
  static final Flag MEMO =
      new Flag("--memo", "F,G", "remember the results of these symbols by their arguments' values");

  static final Flag JOBS =
      new Flag("--jobs", "N", "use N cores for independent queries and for reachable");

  static final List<Flag> FLAGS = List.of(MAX_STEPS, TIMEOUT, EVAL, SHARING);

  private static final int SUGGESTED = 5;

  /** Each job has a session, whether or not there is a query for it. */
  private static final int MOST_JOBS = 256;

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
    if (arguments.has(SHARING)) {
      options = options.withSharing(arguments.choice(SHARING, RunOptions.Sharing.values()));
    }
    if (arguments.has(JOBS)) {
      options = options.withJobs((int) Math.min(arguments.count(JOBS, 1), MOST_JOBS));
    }
    if (arguments.has(TIMEOUT)) {
      options = options.withTimeout(arguments.seconds(TIMEOUT));
      console.deadline().set(options.timeout().get());
    }
    return options;
  }

  /**
   * The options with the tables that {@code --memo} asks for.
   *
   * @throws Misuse if it names a symbol that the program has no equations for
   */
  static RunOptions withMemo(RunOptions options, Arguments arguments, Script script) {
    if (!arguments.has(MEMO)) {
      return options;
    }
    Program program = script.program();
    var defined = new LinkedHashSet<Symbol>();
    for (Rule rule : program.rules()) {

      if (rule.label().isEmpty() && Subterms.headOf(rule.left()) instanceof Symbol symbol) {
        defined.add(symbol);
      }
    }
    for (EquationClass equations : program.equationClasses()) {
      defined.add(equations.symbol());
    }
    var chosen = new ArrayList<Symbol>();
    for (String names : arguments.all(MEMO)) {
      for (String name : names.split(",", -1)) {
        chosen.add(named(name.strip(), defined, program));
      }
    }
    return options.withMemo(chosen);
  }

  private static Symbol named(String name, Set<Symbol> defined, Program program) {
    Symbol symbol = Symbol.of(name);
    if (defined.contains(symbol)) {
      return symbol;
    }
    if (name.isEmpty()) {
      throw Misuse.of("--memo is given an empty name", "write --memo f,g");
    }
    boolean declared = program.signature().operator(symbol).isDefined();
    List<String> names = List.ofAll(defined).map(Symbol::name);
    throw Misuse.of(
        "--memo names "
            + name
            + (declared ? ", which has no equations" : ", which is not declared"),
        Advice.correct(
            name,
            names,
            names.isEmpty()
                ? "leave out --memo, since no equations define a symbol here"
                : "name a defined symbol, such as " + Advice.either(names.take(SUGGESTED))));
  }
}
