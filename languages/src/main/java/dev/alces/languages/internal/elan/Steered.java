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

/**
 * A program whose queries are answered under a given strategy, or with proofs, or both.
 *
 * @param given null for the program's own strategy
 */
record Steered(
    Strategic strategic, Executable script, @Nullable GivenStrategy given, boolean proofs)
    implements Executable {
  @Override
  public Session start(RunOptions options) {
    Run run = program().run(options);
    if (script instanceof ElanScript elan) {
      return new ElanSession(
          elan, given, run, proofs ? (query, results) -> prove(run, query, results) : null);
    }
    var equations = (EquationScript) script;
    return equations.start(
        run,
        (term, results) -> {
          Term query;
          try {
            query = started(term);
          } catch (Rejection rejection) {
            return new Outcome.Refused(rejection.diagnostics());
          }
          return proofs
              ? prove(run, query, results)
              : results.writeAll(run.results(query), equations::write);
        });
  }

  /** A term of a program of equations, under the strategy. */
  private Term started(Term term) {
    Term strategy = given == null ? Strategies.lazy().term() : given.at(strategic.sortOf(term));
    return StrategyTerms.application(strategy, term);
  }

  /** ELAN's unlabelled rules apply by themselves, so a query without a strategy needs no step. */
  private Outcome prove(Run run, Term query, Results results) {
    Strategy strategy = Strategies.id();
    Term subject = query;
    if (Reserved.isApplication(query) && query instanceof Application call) {
      strategy = Strategy.of(call.argument(0));
      subject = call.argument(1);
    }
    return results.writeProofs(
        run.results(StrategyTerms.application(Proof.recording(strategy).term(), subject)),
        (result, out) -> out.write(script.print(result)),
        proof -> ProofText.of(proof, strategic, strategic.printer(), results::warn));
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
      return new ElanSession(elan, given, program().run(), null).query(text);
    }
    try {
      return parse(text).map(this::started);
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
    return given == null ? strategic.warnings() : strategic.warnings().appendAll(given.doubt());
  }
}
