package dev.alces.howl.internal.match;

import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pattern compiled to a row of instructions over registers. It finds the matches that a {@link
 * Search} finds, in the same order, with all that depends on the pattern alone decided beforehand.
 */
final class Plan {
  private static final Join.Table[] NO_TABLES = {};

  /** The register of the subject comes after those of the pattern's names. */
  private final int subject;

  private final Instruction[] instructions;
  private final int terms;
  private final int multisets;
  private final int joins;

  Plan(List<Instruction> instructions, int subject, int terms, int multisets, int joins) {
    this.joins = joins;
    this.instructions = instructions.toArray(new Instruction[0]);
    this.subject = subject;
    this.terms = terms;
    this.multisets = multisets;
  }

  /** One attempt on one subject. Each register has one instruction that writes it. */
  final class Run {
    final @Nullable Term[] values = new Term[terms];
    final Rope[] bags = new Rope[multisets];

    /** The choice that led to each multiset: an index, or a generator of shares. */
    final int[] places = new int[multisets];

    final Shares[] shares = new Shares[multisets];
    final Join.Table[] tables = joins == 0 ? NO_TABLES : new Join.Table[joins];
    final Theory theory;
    final Runnable pulse;
    private boolean started;
    private boolean exhausted;

    Run(Term term, Theory theory, Runnable pulse) {
      this.theory = theory;
      this.pulse = pulse;
      values[subject] = term;
    }

    Term term(int register) {
      return Objects.requireNonNull(values[register]);
    }

    /** Goes on to the next match. False if there is none. */
    boolean advance() {
      boolean forward = !started;
      int at = started ? instructions.length - 1 : 0;
      started = true;
      while (!exhausted && at < instructions.length) {
        forward = forward ? instructions[at].first(this) : instructions[at].next(this);
        at += forward ? 1 : -1;
        exhausted = at < 0;
      }
      return !exhausted;
    }
  }
}
