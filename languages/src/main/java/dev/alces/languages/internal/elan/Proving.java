package dev.alces.languages.internal.elan;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Outcome;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.Proof;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/** A program that gives each result with its proof, under a given strategy or its own. */
record Proving(Strategic strategic, Executable script, @Nullable GivenStrategy given)
    implements Executable {
  @Override
  public Session start(RunOptions options) {
    Run run = program().run(options);
    if (script instanceof ElanScript elan) {
      return new ElanSession(elan, given, run)
          .answeredBy((query, results) -> proveStarted(run, query, results));
    }
    return ((EquationScript) script).start(run, (query, results) -> proveTerm(run, query, results));
  }

  /** ELAN's unlabelled rules apply by themselves, so a query without a strategy needs no step. */
  private Outcome proveStarted(Run run, Term query, Results results) {
    return Reserved.isApplication(query) && query instanceof Application call
        ? prove(run, Strategy.of(call.argument(0)), call.argument(1), results)
        : prove(run, Strategies.id(), query, results);
  }

  private Outcome proveTerm(Run run, Term query, Results results) {
    Strategy strategy;
    try {
      strategy = given == null ? Strategies.lazy() : Strategy.of(given.at(strategic.sortOf(query)));
    } catch (Rejection rejection) {
      return new Outcome.Refused(rejection.diagnostics());
    }
    return prove(run, strategy, query, results);
  }

  private Outcome prove(Run run, Strategy strategy, Term subject, Results results) {
    return results.writeProofs(
        run.results(StrategyTerms.application(Proof.recording(strategy).term(), subject)),
        (result, out) -> out.write(script.print(result)),
        proof -> ProofText.of(proof, strategic, strategic.printer(), results::warn));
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
  public String print(Term term) {
    return strategic.print(term);
  }

  @Override
  public List<Diagnostic> warnings() {
    return given == null ? strategic.warnings() : strategic.warnings().appendAll(given.doubt());
  }
}
