package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Program;
import dev.alces.kernel.Results;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Span;
import dev.alces.kernel.Statistics;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.Iterator;

/**
 * Runs rules on behalf of a reader. The limits of a run do not hold yet, so all that one program or
 * query asks for shares limits of its own.
 */
final class Evaluation {
  /** Setting up a run, linking a rule and giving a solution count as so many steps. */
  private static final int RUN = 400;

  private static final int RULE = 20;
  private static final int SOLUTION = 100;

  private long steps;
  private Duration time = Duration.ZERO;

  /**
   * The results of a term. The iterator throws a {@link Rejection} at a limit.
   *
   * @param linked how many rules were linked for this alone
   */
  Iterator<Term> results(Program program, int linked, Term query, Span at) {
    spend(RUN + (long) RULE * linked, at);
    Duration left = Duration.ofSeconds(Limit.ELAN_TIME.most()).minus(time);
    Run run =
        program.run(
            RunOptions.defaults()
                .withMaxSteps(Limit.ELAN_STEPS.most() - steps)
                .withTimeout(left.isNegative() ? Duration.ZERO : left));
    Results results = run.results(query);
    return new Iterator<>() {
      private Statistics counted = Statistics.of(0, Duration.ZERO, false);

      @Override
      public boolean hasNext() {
        boolean more = results.hasNext();
        for (Stop stop : results.stop()) {
          throw refusal(stop, at);
        }
        Statistics now = run.statistics();
        time = time.plus(now.elapsed()).minus(counted.elapsed());
        spend(now.steps() - counted.steps(), at);
        counted = now;
        return more;
      }

      @Override
      public Term next() {
        spend(SOLUTION, at);
        return results.next();
      }
    };
  }

  private void spend(long more, Span at) {
    steps += more;
    Limit.ELAN_STEPS.check(steps, at);
  }

  private static Rejection refusal(Stop stop, Span at) {
    return switch (stop.reason()) {
      case STEPS -> new Rejection(Limit.ELAN_STEPS.refusal(Option.some(at)));
      case TIME -> new Rejection(Limit.ELAN_TIME.refusal(Option.some(at)));
      default ->
          Rejection.of(
              at,
              "this cannot be evaluated: " + stop.cause(),
              "make sure that it ends, and has finitely many solutions");
    };
  }
}
