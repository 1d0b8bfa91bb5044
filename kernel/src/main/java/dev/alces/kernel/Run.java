package dev.alces.kernel;

import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.kernel.internal.machine.Stops;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * One use of a program. It owns the limits, which hold for all its queries together, the
 * statistics, and the values of the rules' ground terms. A second thread may call only {@link
 * #cancel}, and {@link #statistics} for an estimate.
 *
 * <p>A query need not fit the signature; {@link Signature#check} tells whether it does.
 */
public final class Run {
  private final Program program;
  private final Primitives primitives;
  private final Machine machine;
  private boolean busy;

  Run(Program program, Primitives primitives) {
    this.program = program;
    this.primitives = primitives;
    this.machine = primitives.machine;
  }

  public Program program() {
    return program;
  }

  /** The normal form of the term under the equations. A call that none applies to stays in it. */
  public Either<Stop, Term> normalize(Term term) {
    return guarded(() -> machine.normalForm(term));
  }

  /**
   * The normal form of each term, in order; or the stop of the first that has none. The terms are
   * spread over the run's {@linkplain #jobs jobs}.
   */
  public Either<Stop, List<Term>> normalizeAll(Iterable<? extends Term> terms) {
    return guarded(() -> Normalizations.of(List.ofAll(terms), machine, primitives.crew));
  }

  /**
   * Shows the visitor the normal form while it is computed, and keeps none of it. The normal form
   * may be infinite. Gives the reason if the visitor was not shown all of it.
   */
  public Option<Stop> stream(Term term, TermVisitor visitor) {
    Either<Stop, Term> outcome =
        guarded(
            () -> {
              machine.stream(term, visitor);
              return term;
            });
    return outcome.isLeft() ? Option.some(outcome.getLeft()) : Option.none();
  }

  /** The results of {@code [strategy](subject)}. See {@link StrategyTerms}. */
  public Results apply(Term strategy, Term subject) {
    return new Results(
        this, guarded(() -> primitives.book().apply(StrategyTerms.application(strategy, subject))));
  }

  /**
   * The normal forms of a term in which each {@linkplain StrategyTerms#application application}
   * stands for any of its results.
   */
  public Results results(Term query) {
    return new Results(this, guarded(() -> primitives.book().results(query)));
  }

  /** Makes the current query, and every later one, stop soon. */
  public void cancel() {
    machine.cancel();
  }

  /**
   * How many threads the run may use. That is what its {@linkplain RunOptions#withJobs options} ask
   * for, unless the order of its steps matters: with a step limit, an observer, or a program that
   * has {@linkplain Program.Builder#effect effects}, it is 1.
   */
  public int jobs() {
    return primitives.crew == null ? 1 : primitives.crew.jobs();
  }

  public Statistics statistics() {
    return Statistics.of(machine.steps(), machine.elapsed(), machine.isCompiled());
  }

  /** Turns a limit into a value, and leaves the machine fit for the next query whatever happens. */
  <T> Either<Stop, T> guarded(Supplier<T> query) {
    if (busy) {
      throw new IllegalStateException("a run answers one query at a time; start another run");
    }
    boolean finished = false;
    busy = true;
    try {
      machine.begin();
      T result = query.get();
      finished = true;
      return Either.right(result);
    } catch (Stopped stopped) {
      return Either.left(stopped.stop);
    } catch (OutOfMemoryError full) {
      machine.reset();
      return Either.left(machine.stopped(Stops.memory()).stop);
    } finally {
      busy = false;
      if (!finished) {
        machine.reset();
      }
    }
  }
}
