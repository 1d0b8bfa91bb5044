package dev.alces.strategies.laws;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Results;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;

/** The results that a strategy gave on one subject, within a budget. */
public final class Observation {
  private static final int RESULTS_SHOWN = 12;

  private final Strategy strategy;
  private final List<Term> results;
  private final Option<String> limit;
  private final Option<Stop> stop;

  private Observation(
      Strategy strategy, List<Term> results, Option<String> limit, Option<Stop> stop) {
    this.strategy = strategy;
    this.results = results;
    this.limit = limit;
    this.stop = stop;
  }

  /** The strategy that was applied. */
  public Strategy strategy() {
    return strategy;
  }

  /** Its results, in order and with repeats. */
  public List<Term> results() {
    return results;
  }

  /** What cut the results short, in words; none if they are all. */
  public Option<String> limit() {
    return limit;
  }

  /** The limit of the run that cut the results short; none if only their number did, or nothing. */
  public Option<Stop> stop() {
    return stop;
  }

  /** Applies the strategy in a run of its own, unless it does not fit the program or subject. */
  static Either<Diagnostic, Observation> of(
      Strategy strategy, Program program, Term subject, Budget budget) {
    return strategy
        .apply(program.run(budget.options()), subject)
        .map(results -> collect(strategy, results, budget.maxResults()));
  }

  private static Observation collect(Strategy strategy, Results results, int most) {
    var seen = new ArrayList<Term>();
    while (seen.size() < most && results.hasNext()) {
      seen.add(results.next());
    }
    Option<String> limit =
        results.hasNext()
            ? Option.some("the limit of " + most + " results was reached")
            : results.stop().map(Stop::cause);
    return new Observation(strategy, List.ofAll(seen), limit, results.stop());
  }

  /** Whether the strategy is known to have no further result. */
  public boolean isFinished() {
    return limit.isEmpty();
  }

  /** Whether the strategy is known to have no result at all. */
  public boolean failed() {
    return isFinished() && results.isEmpty();
  }

  /** What the strategy did, on one line: {@code fails}, or {@code gives} and its first results. */
  public String describe(Function<Term, String> printer) {
    if (failed()) {
      return "fails";
    }
    int hidden = results.size() - RESULTS_SHOWN;
    return "gives "
        + (results.isEmpty() ? "nothing" : results.take(RESULTS_SHOWN).map(printer).mkString(", "))
        + (hidden > 0 ? " and " + hidden + " more" : "")
        + limit.map(cause -> " before " + cause).getOrElse("");
  }
}
