package dev.alces.languages.internal.session;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Run;
import dev.alces.kernel.Source;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.Json;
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
      return Option.some(new Single(results -> new Outcome.Refused(script.withheld())));
    }
    Iterator<Term> terms = script.queries().iterator();
    if (!terms.hasNext()) {
      return Option.none();
    }
    return Option.some(results -> terms.hasNext() ? reduce(terms.next(), results) : null);
  }

  @Override
  public Queries queriesIn(Source text) {
    return new Single(results -> answer(text, results));
  }

  @Override
  public Queries queriesFrom(Lines input) {
    return results -> {
      try {
        Source line = input.next();
        while (line != null && script.syntax().scanner(line).atEnd()) {
          line = input.next();
        }
        return line == null ? null : answer(line, results);
      } catch (Rejection unreadable) {
        return new Outcome.Refused(unreadable.diagnostics());
      }
    };
  }

  @Override
  public Statistics statistics() {
    return run.statistics();
  }

  private Outcome answer(Source text, Results results) {
    Either<Diagnostic, Term> query = parse(text, results.format());
    return query.isLeft()
        ? new Outcome.Refused(List.of(query.getLeft()))
        : reduce(query.get(), results);
  }

  private Either<Diagnostic, Term> parse(Source text, Format format) {
    if (!format.claims(text)) {
      Either<Diagnostic, Term> term = script.parse(text);
      if (term.isRight() || !format.mayClaim(text)) {
        return term;
      }
    }
    return Json.read(text, script.program().signature());
  }

  private Outcome reduce(Term term, Results results) {
    if (answers != null) {
      return answers.apply(term, results);
    }
    if (results.format() == Format.JSON) {
      Either<Stop, Term> normal = run.normalize(term);
      if (normal.isLeft()) {
        return new Outcome.Stopped(normal.getLeft());
      }
      results.write(normal.get(), script::write);
      return Outcome.DONE;
    }
    Option<Stop> stop = run.stream(term, script.syntax().writer(results.out()));
    results.endLine();
    return stop.isEmpty() ? Outcome.DONE : new Outcome.Stopped(stop.get());
  }

  private static final class Single implements Queries {
    private final Queries query;
    private boolean answered;

    Single(Queries query) {
      this.query = query;
    }

    @Override
    public @Nullable Outcome answerNext(Results results) {
      if (answered) {
        return null;
      }
      answered = true;
      return query.answerNext(results);
    }
  }
}
