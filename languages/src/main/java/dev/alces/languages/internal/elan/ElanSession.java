package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Run;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Stop;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.languages.internal.elan.mixfix.Printer;
import dev.alces.languages.internal.elan.reader.Description;
import dev.alces.languages.internal.elan.reader.QueryReader;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.json.JsonTermReader;
import dev.alces.languages.internal.session.Format;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.TermQueries;
import dev.alces.languages.internal.session.TermSession;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers the queries of an ELAN program, all in one run. */
final class ElanSession implements TermSession {
  private static final Predicate<Term> APPLICATION =
      new Predicate<>() {
        @Override
        public boolean test(Term term) {
          return Reserved.isApplication(term);
        }
      };

  private final ElanScript script;
  private final @Nullable GivenStrategy given;
  private final Run run;
  private final @Nullable BiFunction<Term, Results, Outcome> answers;

  /**
   * Starts a session.
   *
   * @param given takes the place of the program's own strategy
   * @param answers takes the place of writing a query's results
   */
  ElanSession(
      ElanScript script,
      @Nullable GivenStrategy given,
      Run run,
      @Nullable BiFunction<Term, Results, Outcome> answers) {
    this.script = script;
    this.given = given;
    this.run = run;
    this.answers = answers;
  }

  @Override
  public Option<Queries> ownQueries() {
    return Option.none();
  }

  @Override
  public Queries queriesIn(Source text) {
    return answering(QueryTexts.in(text));
  }

  @Override
  public Queries queriesFrom(Lines input) {
    return answering(QueryTexts.from(input));
  }

  @Override
  public Run run() {
    return run;
  }

  @Override
  public Outcome answer(Term query, Results results) {
    return answers == null ? evaluate(query, results) : answers.apply(query, results);
  }

  private Queries answering(QueryTexts texts) {
    return new TermQueries(this) {
      @Override
      public @Nullable Term read(Results results) {
        Source json = texts.nextJson(results.format());
        if (json != null) {
          return fromJson(json);
        }
        List<Token> text = texts.next();
        return text == null ? null : query(text, results::warn);
      }
    };
  }

  /** The term whose results answer the one query in a text. */
  Either<Diagnostic, Term> query(Source text) {
    try {
      return Either.right(query(Lexer.all(text), doubt -> {}));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  private Term query(List<Token> text, Consumer<Diagnostic> doubts) {
    QueryReader reader = script.loaded.reader();
    ElanScript.Start start = script.start;
    QueryReader.Reading reading =
        start == null ? reader.term(text, Option.none()) : reader.query(text, start.description());
    if (start == null && given != null && !given.takes(reading.sort())) {
      // A coercion or overloading may give the same text the sort that the strategy takes.
      try {
        reading = reader.term(text, Option.some(given.ownSort()));
      } catch (Rejection ofAnotherSort) {
        given.at(reading.sort());
      }
    }
    reading.doubt().forEach(doubts);
    return started(reading.term(), reading.sort());
  }

  private Term fromJson(Source json) {
    Signature signature = script.program().signature();
    Term term = JsonTermReader.read(json, signature);
    Sort sort = signature.sortOf(term).getOrElse(given == null ? Sorts.INT : given.ownSort());
    ElanScript.Start start = script.start;
    if (start != null) {
      Sort wanted = script.loaded.theory().sorts.inKernel(start.description().querySort());
      if (signature.sortOf(term).isDefined() && !sort.equals(wanted)) {
        throw Rejection.of(
            json.span(0, 0),
            "a query must have sort " + wanted + ", but this one has sort " + sort,
            "give a term of sort " + wanted);
      }
    }
    return started(term, sort);
  }

  /** The query in the start term, if there is one, and under the strategy, if there is one. */
  private Term started(Term query, Sort sort) {
    ElanScript.Start start = script.start;
    if (start == null) {
      return given == null ? query : StrategyTerms.application(given.at(sort), query);
    }
    Description description = start.description();
    Term strategy = given == null ? start.strategy() : given.at(description.subjectSort());
    return Substitution.empty()
        .bind(description.query(), query)
        .get()
        .apply(
            strategy == null
                ? start.subject()
                : StrategyTerms.application(strategy, start.subject()));
  }

  private Outcome evaluate(Term query, Results results) {
    Printer printer = script.loaded.linker().printer();
    // What the program writes itself must not land inside a result.
    boolean whole =
        results.format() == Format.JSON || script.loaded.theory().withCode("stdout") != null;
    if (whole || Templates.holds(query, APPLICATION)) {
      return results.writeAll(run.results(query), printer::write);
    }
    Option<Stop> stop = printer.stream(run, query, results.out());
    if (stop.isEmpty()) {
      results.endResult();
      return Outcome.DONE;
    }
    results.endLine();
    return new Outcome.Stopped(stop.get());
  }
}
