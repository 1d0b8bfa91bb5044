package dev.alces.cli;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.session.TermSession;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.function.Supplier;

/** The sessions that answer a command's queries, one for each job, and their statistics. */
final class Answering implements Supplier<Statistics> {
  private final List<Session> sessions;

  Answering(Session only) {
    this(List.of(only));
  }

  private Answering(List<Session> sessions) {
    this.sessions = sessions;
  }

  /**
   * As many sessions as can work side by side. They start together, so that they have the same time
   * limit. Only the first has further jobs of its own, for a query that comes alone.
   */
  static Answering by(Executable script, RunOptions options) {
    Session first = script.start(options);
    List<Session> others = List.empty();
    for (int i = 1; first instanceof TermSession terms && i < terms.run().jobs(); i++) {
      others = others.prepend(script.start(options.withJobs(1)));
    }
    return new Answering(others.prepend(first));
  }

  /** Answers the given queries; or else the program's own; or else those of standard input. */
  Exit all(List<String> given, Results results, Console console) {
    console.deadline().restart();
    console.progress().begin(this);
    results.sendRemarksTo(console::remark);
    Session first = sessions.head();
    if (!given.isEmpty()) {
      return answer(new Given(first, given), Exit.BAD_INPUT, results, console);
    }
    Option<Queries> own = first.ownQueries();
    if (own.isDefined()) {
      return answer(List.of(own.get()).iterator(), Exit.BAD_INPUT, results, console);
    }
    Queries piped = first.queriesFrom(hasJobs() ? console.inputAside() : console.input());
    // One slip in a dialogue should not end it.
    return answer(List.of(piped).iterator(), Exit.LIMIT, results, console);
  }

  /** The totals so far. Any thread may ask for an estimate. */
  @Override
  public Statistics get() {
    long steps = 0;
    boolean compiled = false;
    for (Session session : sessions) {
      Statistics each = session.statistics();
      steps += each.steps();
      compiled |= each.compiled();
    }
    return Statistics.of(steps, sessions.head().statistics().elapsed(), compiled);
  }

  private boolean hasJobs() {
    return !sessions.tail().isEmpty();
  }

  private Exit answer(Iterator<Queries> sources, Exit fatal, Results results, Console console) {
    if (hasJobs()) {
      try (var jobs =
          new Jobs(sessions.map(TermSession.class::cast), sources, results, console.progress())) {
        return inTurn(jobs, fatal, results, console);
      }
    }
    Exit exit = Exit.DONE;
    while (exit.compareTo(fatal) < 0 && sources.hasNext()) {
      exit = exit.orWorse(inTurn(sources.next(), fatal, results, console));
    }
    return exit;
  }

  /** Answers queries until none is left, or one ends as badly as {@code fatal}. */
  static Exit inTurn(Queries queries, Exit fatal, Results results, Console console) {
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

  /** The queries of each text of the command line. */
  private static final class Given implements Iterator<Queries> {
    private final Session session;
    private final boolean several;
    private final Iterator<String> texts;
    private int number;

    Given(Session session, List<String> texts) {
      this.session = session;
      this.several = texts.size() > 1;
      this.texts = texts.iterator();
    }

    @Override
    public boolean hasNext() {
      return texts.hasNext();
    }

    @Override
    public Queries next() {
      String name = several ? "<query " + ++number + ">" : "<query>";
      return session.queriesIn(Source.of(name, texts.next()));
    }
  }
}
