package dev.alces.kernel;

import dev.alces.kernel.internal.search.Search;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The results of a strategy, in order and with repeats. Each is computed when it is asked for, and
 * none is kept. The sequence ends early if the run reaches a limit; {@link #stop} then says which.
 */
public final class Results implements Iterator<Term> {
  private final Run run;
  private Option<Search> search;
  private Option<Term> found = Option.none();
  private Option<Stop> stop = Option.none();

  Results(Run run, Either<Stop, Search> started) {
    this.run = run;
    this.search = started.toOption();
    if (started.isLeft()) {
      stop = Option.some(started.getLeft());
    }
  }

  @Override
  public boolean hasNext() {
    if (found.isEmpty() && search.isDefined()) {
      // The field stays empty if the search fails or throws, so that its memory is free again.
      Either<Stop, Option<Term>> outcome = run.guarded(this::advance);
      if (outcome.isLeft()) {
        stop = Option.some(outcome.getLeft());
      }
    }
    return found.isDefined();
  }

  private Option<Term> advance() {
    Search current = search.get();
    search = Option.none();
    found = Option.of(current.nextResult());
    search = found.isDefined() ? Option.some(current) : Option.none();
    return found;
  }

  @Override
  public Term next() {
    if (!hasNext()) {
      throw new NoSuchElementException(stop.map(Stop::cause).getOrElse("no more results"));
    }
    Term result = found.get();
    found = Option.none();
    return result;
  }

  /** The limit that cut the sequence short, if one has so far. */
  public Option<Stop> stop() {
    return stop;
  }

  /** The next results, at most so many; or the limit that was reached on the way to them. */
  public Either<Stop, List<Term>> take(int most) {
    var taken = new ArrayList<Term>();
    while (taken.size() < most && hasNext()) {
      taken.add(next());
    }
    return stop.isDefined() ? Either.left(stop.get()) : Either.right(List.ofAll(taken));
  }

  /** All the remaining results; or the limit that was reached on the way to them. */
  public Either<Stop, List<Term>> all() {
    return take(Integer.MAX_VALUE);
  }
}
