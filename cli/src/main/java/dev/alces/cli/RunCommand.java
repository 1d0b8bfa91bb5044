package dev.alces.cli;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code alces run}. */
final class RunCommand implements Command {
  private static final Flag QUERY =
      new Flag(
          "-e", "QUERY", "a query, in place of the file's or standard input's; may be repeated");
  static final Flag MOST = new Flag("-n", "K", "at most K results for each query");
  static final Flag DISTINCT = new Flag("--distinct", "", "drop repeated results");
  static final Flag STRATEGY =
      new Flag("--strategy", "S", "apply S to each query, in place of the default strategy");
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
    return "FILE [-e QUERY]... [OPTION]...";
  }

  @Override
  public String purpose() {
    return "answer queries, one result to a line";
  }

  @Override
  public List<Flag> flags() {
    return List.of(QUERY, MOST, DISTINCT, STRATEGY, Loading.WITH)
        .appendAll(Running.FLAGS)
        .append(Running.MEMO)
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
    if (arguments.has(STRATEGY) || arguments.has(Loading.WITH) || arguments.has(PROOF)) {
      Option<Source> strategy =
          arguments.all(STRATEGY).lastOption().map(text -> Source.of("<strategy>", text));
      Strategic strategic = Loading.withStrategies(script, arguments);
      script =
          Loading.orMisuse(
              arguments.has(PROOF) ? strategic.proving(strategy) : strategic.under(strategy));
    }
    console.report("warning", script.warnings());
    var watching = new Watching(console);
    watching.begin(script, arguments.has(Watching.TRACE), arguments.has(Watching.PROFILE));
    Session session = script.start(watching.observing(options));
    console.deadline().restart();
    console.progress().begin(session);
    Exit exit = answerAll(session, arguments.all(QUERY), results, console);
    watching.end();
    if (arguments.has(STATS)) {
      console.report(session.statistics());
    }
    return exit;
  }

  static Exit answerAll(Session session, List<String> given, Results results, Console console) {
    results.sendRemarksTo(console::remark);
    if (given.isEmpty()) {
      Option<Queries> own = session.ownQueries();
      // One slip in a dialogue should not end it.
      return own.isEmpty()
          ? answer(session.queriesFrom(console.input()), Exit.LIMIT, results, console)
          : answer(own.get(), Exit.BAD_INPUT, results, console);
    }
    Exit exit = Exit.DONE;
    int number = 0;
    for (String text : given) {
      String name = given.tail().isEmpty() ? "<query>" : "<query " + ++number + ">";
      Queries queries = session.queriesIn(Source.of(name, text));
      exit = exit.orWorse(answer(queries, Exit.BAD_INPUT, results, console));
      if (exit.compareTo(Exit.BAD_INPUT) >= 0) {
        break;
      }
    }
    return exit;
  }

  /** Answers queries until none is left, or one ends as badly as {@code fatal}. */
  static Exit answer(Queries queries, Exit fatal, Results results, Console console) {
    Exit exit = Exit.DONE;
    while (exit.compareTo(fatal) < 0) {
      Outcome outcome = queries.answerNext(results);
      if (outcome == null) {
        break;
      }
      console.report("warning", results.takeWarnings());
      exit = exit.orWorse(report(outcome, console));
    }
    return exit;
  }

  private static Exit report(Outcome outcome, Console console) {
    if (outcome instanceof Outcome.Refused refused) {
      console.report("error", refused.diagnostics());
      return Exit.BAD_INPUT;
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      console.report(stopped.stop());
      return Exit.LIMIT;
    }
    return outcome instanceof Outcome.NoResult ? Exit.NO_RESULT : Exit.DONE;
  }
}
