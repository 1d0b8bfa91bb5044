package dev.alces.spec.equations;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Bounds the work of a naive rewriter, which leaves a query undecided when that is spent. */
final class Budget {
  private static final int LONGEST_INTEGER = 4096;
  private static final long STACK_BYTES = 1L << 30;

  private static final class Spent extends RuntimeException {
    Spent() {
      super(null, null, false, false);
    }
  }

  private long left;

  Budget(long nodes) {
    this.left = nodes;
  }

  /** Runs the task on a stack so deep that the rewriters can simply recurse. */
  static <T> Option<T> attempt(Supplier<T> task) {
    Supplier<Option<T>> guarded =
        () -> {
          try {
            return Option.some(task.get());
          } catch (Spent spent) {
            return Option.none();
          }
        };
    return CompletableFuture.supplyAsync(
            guarded, job -> new Thread(null, job, "naive", STACK_BYTES).start())
        .join();
  }

  void spend() {
    if (--left < 0) {
      throw new Spent();
    }
  }

  /** Pays for each node of the term as a tree, which may be far larger than it is in memory. */
  Term walk(Term term) {
    spend();
    Terms.arguments(term).forEach(this::walk);
    return term;
  }

  Term numeral(BigInteger value) {
    if (value.bitLength() > LONGEST_INTEGER) {
      throw new Spent();
    }
    return Numeral.of(value);
  }
}
