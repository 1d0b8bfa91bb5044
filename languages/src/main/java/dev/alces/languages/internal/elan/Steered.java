package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Either;

/** A program whose queries are answered by a given strategy. */
record Steered(Strategic strategic, Executable script, GivenStrategy given) implements Executable {
  @Override
  public Session start(RunOptions options) {
    Run run = program().run(options);
    return script instanceof ElanScript elan
        ? new ElanSession(elan, given, run)
        : ((EquationScript) script).start(run, (query, results) -> answer(run, query, results));
  }

  private Outcome answer(Run run, Term query, Results results) {
    Term strategy;
    try {
      strategy = given.at(strategic.sortOf(query));
    } catch (Rejection rejection) {
      return new Outcome.Refused(rejection.diagnostics());
    }
    return results.writeAll(
        run.results(StrategyTerms.application(strategy, query)), ((EquationScript) script)::write);
  }

  @Override
  public boolean hasFixedRules() {
    return true;
  }

  @Override
  public String summary() {
    return script.summary();
  }

  @Override
  public Program program() {
    return strategic.program();
  }

  @Override
  public Either<Diagnostic, Term> parse(Source source) {
    return strategic.parse(source);
  }

  @Override
  public Either<Diagnostic, Term> query(Source text) {
    if (script instanceof ElanScript elan) {
      return new ElanSession(elan, given, program().run()).query(text);
    }
    try {
      return parse(text)
          .map(term -> StrategyTerms.application(given.at(strategic.sortOf(term)), term));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  @Override
  public String print(Term term) {
    return strategic.print(term);
  }

  @Override
  public List<Diagnostic> warnings() {
    return strategic.warnings().appendAll(given.doubt());
  }
}
