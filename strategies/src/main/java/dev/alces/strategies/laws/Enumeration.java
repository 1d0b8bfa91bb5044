package dev.alces.strategies.laws;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.internal.analysis.Definitions;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * Tries a law on every small case, in order of size, so that a counterexample is a smallest one. A
 * case is a term, with a strategy over the program's labels for each variable of the law.
 *
 * <pre>{@code
 * Enumeration.search(
 *     program, sort, 2, s -> Law.sameSet(dk(s.get(0), s.get(1)), dk(s.get(1), s.get(0))),
 *     Budget.defaults(), 1000)
 * }</pre>
 */
public final class Enumeration {
  private static final int LARGEST_TERM = 40;

  /** A case that refutes the law: the values of its variables, and what each side gave. */
  public static final class Counterexample {
    private final List<Strategy> values;
    private final Verdict verdict;

    private Counterexample(List<Strategy> values, Verdict verdict) {
      this.values = values;
      this.verdict = verdict;
    }

    /** The strategy that each variable of the law stood for, in order. */
    public List<Strategy> values() {
      return values;
    }

    /** The subject, and what each side gave on it. */
    public Verdict verdict() {
      return verdict;
    }
  }

  /** How a search ended. */
  public static final class Outcome {
    private final Option<Counterexample> counterexample;
    private final Tally tally;
    private final int size;
    private final Option<Stop> stop;

    private Outcome(
        Option<Counterexample> counterexample, Tally tally, int size, Option<Stop> stop) {
      this.counterexample = counterexample;
      this.tally = tally;
      this.size = size;
      this.stop = stop;
    }

    /** The first case that refuted the law, if one did. */
    public Option<Counterexample> counterexample() {
      return counterexample;
    }

    /** The verdicts of the cases that were tried. */
    public Tally tally() {
      return tally;
    }

    /** The size of the largest term that was tried, in symbols. */
    public int size() {
      return size;
    }

    /** Present if the thread was interrupted. The tally then has the cases before that. */
    public Option<Stop> stop() {
      return stop;
    }
  }

  private Enumeration() {}

  /**
   * Searches until a counterexample, the last case or an interruption; or gives the reason why the
   * law does not fit the program.
   *
   * @param sort of the terms; symbols that have no sort count as of this one
   * @param variables how many strategies the law is given
   * @param law makes the law from the values of its variables
   * @param budget for each side of each case
   * @param cases how many to try, at most
   */
  public static Either<Diagnostic, Outcome> search(
      Program program,
      Sort sort,
      int variables,
      Function<List<Strategy>, Law> law,
      Budget budget,
      int cases) {
    var subjects = new Subjects(new Definitions(program), sort, cases);
    var strategies = new SmallStrategies(program, sort);
    int widest = variables * SmallStrategies.LARGEST;
    Tally tally = Tally.empty();
    int largest = 0;
    for (int total = variables + 1; total <= widest + LARGEST_TERM; total++) {
      int last = Math.min(total - variables, LARGEST_TERM);
      for (int size = Math.max(1, total - widest); size <= last; size++) {
        for (Term subject : subjects.ofSize(size)) {
          for (List<Strategy> values :
              Subjects.products(variables, total - size, strategies::ofSize)) {
            if (tally.cases() >= cases) {
              return Either.right(new Outcome(Option.none(), tally, largest, Option.none()));
            }
            Either<Diagnostic, Verdict> verdict = law.apply(values).check(program, subject, budget);
            if (verdict.isLeft()) {
              return Either.left(verdict.getLeft());
            }
            Option<Stop> cancelled =
                verdict
                    .get()
                    .sides()
                    .flatMap(Observation::stop)
                    .find(stop -> stop.reason() == Stop.Reason.CANCELLED);
            if (cancelled.isDefined()) {
              return Either.right(new Outcome(Option.none(), tally, largest, cancelled));
            }
            tally = tally.plus(verdict.get().kind());
            largest = Math.max(largest, size);
            if (tally.refuted() > 0) {
              var found = new Counterexample(values, verdict.get());
              return Either.right(new Outcome(Option.some(found), tally, largest, Option.none()));
            }
          }
        }
      }
    }
    return Either.right(new Outcome(Option.none(), tally, largest, Option.none()));
  }
}
