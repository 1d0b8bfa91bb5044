package dev.alces.strategies.laws;

import io.vavr.control.Option;

/** How many cases of a law had each {@linkplain Verdict.Kind verdict}. A tally is immutable. */
public final class Tally {
  private final long held;
  private final long refuted;
  private final long undecided;
  private final long vacuous;

  private Tally(long held, long refuted, long undecided, long vacuous) {
    this.held = held;
    this.refuted = refuted;
    this.undecided = undecided;
    this.vacuous = vacuous;
  }

  /** The cases in which the law held. */
  public long held() {
    return held;
  }

  /** The cases that contradict it. */
  public long refuted() {
    return refuted;
  }

  /** The cases that a limit left open. */
  public long undecided() {
    return undecided;
  }

  /** The cases that had no result to look at. */
  public long vacuous() {
    return vacuous;
  }

  /** The tally of no cases. */
  public static Tally empty() {
    return new Tally(0, 0, 0, 0);
  }

  /** This tally with one more case. */
  public Tally plus(Verdict.Kind kind) {
    return switch (kind) {
      case HOLDS -> new Tally(held + 1, refuted, undecided, vacuous);
      case REFUTED -> new Tally(held, refuted + 1, undecided, vacuous);
      case UNDECIDED -> new Tally(held, refuted, undecided + 1, vacuous);
      case VACUOUS -> new Tally(held, refuted, undecided, vacuous + 1);
    };
  }

  /** All the cases. */
  public long cases() {
    return held + refuted + undecided + vacuous;
  }

  /**
   * Why the lack of a counterexample means little: there was no case, more than half were
   * undecided, or more than 19 in 20 of the others were vacuous. None if the law was refuted.
   */
  public Option<String> doubt() {
    if (refuted > 0) {
      return Option.none();
    }
    if (cases() == 0) {
      return Option.some("no case was tried");
    }
    if (2 * undecided > cases()) {
      return Option.some("most cases reached a limit");
    }
    return Option.when(vacuous > 19 * held, "the strategies nearly always failed");
  }

  @Override
  public String toString() {
    return cases()
        + (cases() == 1 ? " case: " : " cases: ")
        + (held + " held, " + refuted + " refuted, ")
        + (undecided + " undecided, " + vacuous + " vacuous");
  }
}
