package dev.alces.cli;

import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.languages.Script;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A program that the REPL has loaded. A notation with state keeps one session, which is always
 * observed so that a trace can start at any time. In any other, each query has a session of its
 * own, and so its own limits and full speed.
 */
final class Workspace {
  private static final long PAGE = 10;

  /** A query that may have further results. */
  private record Open(Session session, Results results) {}

  final Arguments arguments;

  private final Console console;
  private final Executable script;
  private final RunOptions options;
  private final Results.Selection page;
  private final Watching watching;
  private final @Nullable Session lasting;
  private @Nullable Strategic strategic;
  private Option<Source> strategy = Option.none();
  private @Nullable Open open;

  /**
   * Loads the program that the arguments name, and runs its definitions.
   *
   * @throws Misuse if it has errors
   */
  Workspace(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    long most = arguments.has(RunCommand.MOST) ? arguments.count(RunCommand.MOST, 1) : PAGE;
    this.page = new Results.Selection(most, arguments.has(RunCommand.DISTINCT));
    this.script = Loading.load(arguments.operands(1).headOption(), arguments);
    this.options = Running.withMemo(Running.start(arguments, console), arguments, script);
    this.watching = new Watching(console);
    Session session = script.start(options.withObserver(watching));
    this.lasting = session.hasState() ? session : null;
    if (arguments.has(Loading.WITH)) {
      strategic = Loading.withStrategies(script, arguments);
    }
    steer(Loading.strategy(arguments));
    console.report("warning", script.warnings());
    if (lasting != null) {
      answer(lasting, lasting.queriesIn(Source.of("", "")), new Results(console.out()), Set.of());
    }
  }

  Executable script() {
    return script;
  }

  String summary() {
    return arguments.operands(1).headOption().map(file -> file + ": ").getOrElse("")
        + script.summary();
  }

  Option<Source> strategy() {
    return strategy;
  }

  /**
   * Chooses the strategy of later queries.
   *
   * @throws Misuse if it cannot be read
   */
  void steer(Option<Source> chosen) {
    if (chosen.isDefined()) {
      Loading.orMisuse(strategic().under(chosen));
    }
    strategy = chosen;
  }

  /**
   * The program as queries see it now.
   *
   * @throws Misuse if proofs are wanted and it has none
   */
  Executable steered(boolean proves) {
    if (proves) {
      return Loading.orMisuse(strategic().proving(strategy));
    }
    if (strategy.isDefined()) {
      return Loading.orMisuse(strategic().under(strategy));
    }
    // The queries of an ELAN program may name the strategies of further modules.
    return arguments.has(Loading.WITH) ? strategic().under(strategy).getOrElse(script) : script;
  }

  private Strategic strategic() {
    if (strategic == null) {
      strategic = Loading.withStrategies(script, arguments);
    }
    return strategic;
  }

  /** Answers the queries in a text, and shows what the directives ask for. */
  void ask(Source text, Set<Directive> shown) {
    open = null;
    Executable steered = steered(shown.contains(Directive.PROOF));
    boolean observed = shown.contains(Directive.TRACE) || shown.contains(Directive.PROFILE);
    Session session =
        lasting != null
            ? lasting
            : steered.start(observed ? options.withObserver(watching) : options);
    answer(session, session.queriesIn(text), new Results(console.out(), page), shown);
  }

  /**
   * Goes on with the last query, for so many results or else for a page.
   *
   * @throws Misuse if it has ended
   */
  void more(Option<Long> most, Set<Directive> shown) {
    Open last = open;
    if (last == null) {
      throw Misuse.of("no query has results left", "type a query");
    }
    open = null;
    Queries rest = last.results().rest(most.getOrElse(page.most()));
    if (answer(last.session(), rest, last.results(), shown) == Exit.NO_RESULT) {
      console.message("no more results");
    }
  }

  /**
   * Says why the result of a query is stuck.
   *
   * @throws Misuse if the query is bad, or the notation cannot tell
   */
  void explain(Source text) {
    if (lasting != null) {
      var results = new Results(console.out());
      var report = lasting.explainNow(Inspecting.orMisuse(script.query(text)), results);
      console.report("warning", results.takeWarnings());
      if (report.isDefined()) {
        ExplainCommand.show(report.get(), script, console);
        return;
      }
    }
    Executable steered = steered(false);
    RunOptions bounded = Inspecting.bounded(options, ExplainCommand.STEPS);
    new ExplainCommand().explain(text, steered, steered, bounded, console);
  }

  private Exit answer(Session session, Queries queries, Results results, Set<Directive> shown) {
    results.sendRemarksTo(console::remark);
    Statistics before = session.statistics();
    boolean resumed = results.hasRest();
    Exit exit;
    watching.begin(script, shown.contains(Directive.TRACE), shown.contains(Directive.PROFILE));
    console.progress().begin(session::statistics);
    try {
      exit = Answering.inTurn(queries, Exit.BAD_INPUT, results, console);
    } finally {
      console.progress().end();
      watching.end();
    }
    if (shown.contains(Directive.STATS)) {
      Statistics after = session.statistics();
      Duration time = after.elapsed().minus(before.elapsed());
      console.message(
          "alces: " + Statistics.of(after.steps() - before.steps(), time, after.compiled()));
    }
    if (results.hasRest()) {
      open = new Open(session, results);
      console.message("(:more looks for further results)");
    } else if (exit == Exit.NO_RESULT && !resumed) {
      console.message("no result");
    }
    return exit;
  }

  /** The words of the program's symbols and labels, and of what has been defined since. */
  Set<String> names() {
    var names = new TreeSet<String>();
    if (lasting != null) {
      lasting.names().forEach(name -> addWords(name, names));
      return names;
    }
    Script named = strategic == null ? script : strategic;
    for (Signature.Operator operator : named.program().signature().operators()) {
      addWords(operator.symbol().name(), names);
    }
    for (Rule rule : named.program().rules()) {
      rule.label().forEach(label -> addWords(label, names));
    }
    return names;
  }

  /** A mixfix operator has several words. */
  private static void addWords(String name, Set<String> words) {
    for (int start = 0, end = 0; start < name.length(); start = ++end) {
      while (end < name.length() && Completion.isInName(name.charAt(end))) {
        end++;
      }
      if (end - start > 1 && !Character.isDigit(name.charAt(start))) {
        words.add(name.substring(start, end));
      }
    }
  }
}
