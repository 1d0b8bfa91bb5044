package dev.alces.kernel;

import io.vavr.collection.List;

/** Why a computation ended without its result, and the rules that were firing. */
public final class Stop {
  /** The limit that was reached. Later releases may add reasons. */
  public enum Reason {
    STEPS,
    TIME,
    MEMORY,
    /** Something outgrew one of the fixed limits, such as that on the digits of an integer. */
    SIZE,
    /** The value of a term depends on that same value. */
    SELF_DEPENDENCE,
    /** The normal form is an infinite, cyclic term, which can be streamed but not returned. */
    INFINITE_TERM,
    /** The run was cancelled, or its thread interrupted. */
    CANCELLED
  }

  private final Reason reason;
  private final String cause;
  private final List<Rule> rules;

  private Stop(Reason reason, String cause, List<Rule> rules) {
    this.reason = reason;
    this.cause = cause;
    this.rules = rules;
  }

  public static Stop of(Reason reason, String cause, List<Rule> rules) {
    return new Stop(reason, cause, rules);
  }

  public Reason reason() {
    return reason;
  }

  /** One line for a person, such as {@code the limit of 1000 steps was reached}. */
  public String cause() {
    return cause;
  }

  /** A few of the rules that were firing last, the busiest first. */
  public List<Rule> rules() {
    return rules;
  }

  @Override
  public String toString() {
    return rules.isEmpty() ? cause : cause + rules.mkString(", in ", "; ", "");
  }
}
