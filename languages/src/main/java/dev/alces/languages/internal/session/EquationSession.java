package dev.alces.languages.internal.session;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Run;
import dev.alces.kernel.Source;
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
final class EquationSession implements TermSession {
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
    if (script.withheld().isEmpty() && script.queries().isEmpty()) {
      return Option.none();
    }
    Iterator<Term> terms = script.queries().iterator();
    return Option.some(
        new TermQueries(this) {
          private boolean refused;

          @Override
          public @Nullable Term read(Results results) {
            if (!script.withheld().isEmpty() && !refused) {
              refused = true;
              throw new Rejection(script.withheld());
            }
            return !refused && terms.hasNext() ? terms.next() : null;
          }
        });
  }

  @Override
  public Queries queriesIn(Source text) {
    return new TermQueries(this) {
      private boolean taken;

      @Override
      public @Nullable Term read(Results results) {
        if (taken) {
          return null;
        }
        taken = true;
        return query(text, results.format());
      }
    };
  }

  @Override
  public Queries queriesFrom(Lines input) {
    return new TermQueries(this) {
      @Override
      public @Nullable Term read(Results results) {
        Source line = input.next();
        while (line != null && script.syntax().scanner(line).atEnd()) {
          line = input.next();
        }
        return line == null ? null : query(line, results.format());
      }
    };
  }

  @Override
  public Run run() {
    return run;
  }

  private Term query(Source text, Format format) {
    Either<Diagnostic, Term> query = parse(text, format);
    if (query.isLeft()) {
      throw new Rejection(List.of(query.getLeft()));
    }
    return query.get();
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

  @Override
  public Outcome answer(Term term, Results results) {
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
}
