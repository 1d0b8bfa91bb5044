package dev.alces.languages.internal.session;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Run;
import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Streams the normal form of each query, all in one run. */
final class EquationSession implements Session {
  private final EquationScript script;
  private final Run run;
  private final @Nullable BiFunction<Term, Results, Outcome> answers;

  /** If another way to answer a query is given, it takes the place of the normal form. */
  EquationSession(
      EquationScript script, Run run, @Nullable BiFunction<Term, Results, Outcome> answers) {
    this.answers = answers;
    this.script = script;
    this.run = run;
  }

  @Override
  public Option<Queries> ownQueries() {
    if (!script.withheld().isEmpty()) {
      return Option.some(new Single(Either.left(script.withheld())));
    }
    Iterator<Term> terms = script.queries().iterator();
    if (!terms.hasNext()) {
      return Option.none();
    }
    return Option.some(results -> terms.hasNext() ? reduce(terms.next(), results) : null);
  }

  @Override
  public Queries queriesIn(Source text) {
    return new Single(parse(text));
  }

  @Override
  public Queries queriesFrom(Lines input) {
    return results -> {
      try {
        Source line = input.next();
        while (line != null && script.syntax().scanner(line).atEnd()) {
          line = input.next();
        }
        return line == null ? null : answer(parse(line), results);
      } catch (Rejection unreadable) {
        return new Outcome.Refused(unreadable.diagnostics());
      }
    };
  }

  @Override
  public Statistics statistics() {
    return run.statistics();
  }

  private Either<List<Diagnostic>, Term> parse(Source text) {
    Either<Diagnostic, Term> term = script.parse(text);
    return term.isLeft() ? Either.left(List.of(term.getLeft())) : Either.right(term.get());
  }

  private Outcome answer(Either<List<Diagnostic>, Term> query, Results results) {
    return query.isLeft() ? new Outcome.Refused(query.getLeft()) : reduce(query.get(), results);
  }

  private Outcome reduce(Term term, Results results) {
    if (answers != null) {
      return answers.apply(term, results);
    }
    Option<Stop> stop = run.stream(term, script.syntax().writer(results.out()));
    results.endLine();
    return stop.isEmpty() ? Outcome.DONE : new Outcome.Stopped(stop.get());
  }

  private final class Single implements Queries {
    private final Either<List<Diagnostic>, Term> query;
    private boolean answered;

    Single(Either<List<Diagnostic>, Term> query) {
      this.query = query;
    }

    @Override
    public @Nullable Outcome answerNext(Results results) {
      if (answered) {
        return null;
      }
      answered = true;
      return answer(query, results);
    }
  }
}
