package dev.alces.languages.internal.statements;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Sources;
import dev.alces.strategies.explain.Explainer;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;

/**
 * A file of statements of type {@code S}. Its definitions are made only when it runs, so it holds
 * no state, and any number of sessions may run it at once.
 */
public abstract class StatementScript<S> implements Executable {
  public final List<S> statements;

  /**
   * Takes the statements of a program in the named language.
   *
   * @throws Rejection if the options ask for what such a program cannot have
   */
  protected StatementScript(String language, List<S> statements, LoadOptions options) {
    if (options.strict()) {
      throw Rejection.of(
          Option.none(),
          "the five restrictions do not apply to the language " + language,
          "leave out --strict");
    }
    this.statements = statements;
  }

  /**
   * The statements of a clean text.
   *
   * @throws Rejection at the first syntax error
   */
  protected abstract List<S> statementsOf(Source text);

  /** The term of a lone statement, or the one that runs any other number of them in turn. */
  protected abstract Term termOf(List<S> several);

  @Override
  public abstract StatementSession<S> start(RunOptions options);

  @Override
  public final Either<Diagnostic, Term> parse(Source source) {
    try {
      return Either.right(termOf(statementsOf(Sources.admit(source))));
    } catch (Rejection rejection) {
      return Either.left(rejection.diagnostics().head());
    }
  }

  @Override
  public final io.vavr.collection.List<Diagnostic> warnings() {
    return io.vavr.collection.List.empty();
  }

  @Override
  public final Option<Either<io.vavr.collection.List<Diagnostic>, Explainer.Report>> explain(
      Term query, RunOptions options, Results out) {
    try {
      return start(options).explainNow(query, out).map(Either::right);
    } catch (Rejection rejection) {
      return Option.some(Either.left(rejection.diagnostics()));
    }
  }

  @Override
  public final String summary() {
    return Advice.count(statements.size(), "statement");
  }
}
