package dev.alces.cli;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Results;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code alces run}. */
final class RunCommand implements Command {
  private static final Flag QUERY =
      new Flag(
          "-e", "QUERY", "a query, in place of the file's or standard input's; may be repeated");
  static final Flag MOST = new Flag("-n", "K", "at most K results for each query");
  static final Flag DISTINCT = new Flag("--distinct", "", "drop repeated results");
  private static final Flag PROOF =
      new Flag("--proof", "", "with each result, a strategy that replays its derivation");
  private static final Flag STATS =
      new Flag("--stats", "", "show the steps and the time on standard error");

  @Override
  public String name() {
    return "run";
  }

  @Override
  public String synopsis() {
    return "[FILE] [-e QUERY]... [OPTION]...";
  }

  @Override
  public String purpose() {
    return "answer queries, one result to a line";
  }

  @Override
  public List<Flag> flags() {
    return List.of(QUERY, MOST, DISTINCT, Loading.STRATEGY, Loading.WITH)
        .appendAll(Running.FLAGS)
        .appendAll(List.of(Running.MEMO, Running.JOBS))
        .appendAll(Loading.FLAGS)
        .appendAll(List.of(Console.FORMAT, Watching.TRACE, STATS, Watching.PROFILE, PROOF));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    RunOptions options = Running.start(arguments, console);
    long most = arguments.has(MOST) ? arguments.count(MOST, 1) : Long.MAX_VALUE;
    var results = new Results(console.out(), new Results.Selection(most, arguments.has(DISTINCT)));
    results.use(console.format(arguments));
    Executable script = Loading.load(arguments.operands(1).headOption(), arguments);
    options = Running.withMemo(options, arguments, script);
    if (arguments.has(Loading.STRATEGY) || arguments.has(Loading.WITH) || arguments.has(PROOF)) {
      Option<Source> strategy = Loading.strategy(arguments);
      Strategic strategic = Loading.withStrategies(script, arguments);
      script =
          Loading.orMisuse(
              arguments.has(PROOF) ? strategic.proving(strategy) : strategic.under(strategy));
    }
    console.report("warning", script.warnings());
    var watching = new Watching(console);
    watching.begin(script, arguments.has(Watching.TRACE), arguments.has(Watching.PROFILE));
    var answering = Answering.by(script, watching.observing(options));
    Exit exit = answering.all(arguments.all(QUERY), results, console);
    watching.end();
    if (arguments.has(STATS)) {
      console.report(answering.get());
    }
    return exit;
  }
}
