package dev.alces.languages.internal.session;

import dev.alces.kernel.Classification;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.strategies.explain.Explainer;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A script as a command sees it. */
public interface Executable extends Script {
  Session start(RunOptions options);

  /** What there is to say, in a line, of a program that has no errors. */
  String summary();

  /** The errors that can be seen without a run, but that a run reports only when it gets there. */
  default List<Diagnostic> errors() {
    return List.empty();
  }

  /**
   * How a notation without {@linkplain #hasFixedRules fixed rules} accounts for the value of a
   * query, if it can.
   */
  default Option<Either<List<Diagnostic>, Explainer.Report>> explain(
      Term query, RunOptions options, Results out) {
    return Option.none();
  }

  /**
   * The term whose results answer a query: with the strategy or the start term, if there is one.
   */
  default Either<Diagnostic, Term> query(Source text) {
    return parse(text);
  }

  /** Whether {@link #program} holds the rules. Otherwise they are made while a session runs. */
  default boolean hasFixedRules() {
    return false;
  }

  /** How the arguments of each defined symbol are looked at, in a notation where that varies. */
  default List<Classification> classes() {
    return List.empty();
  }
}
