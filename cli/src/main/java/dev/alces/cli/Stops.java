package dev.alces.cli;

import dev.alces.kernel.Stop;
import io.vavr.collection.List;
import java.math.BigDecimal;
import java.time.Duration;

/** The limits that a command meets outside a run, where no rule can be named. */
final class Stops {
  private Stops() {}

  static Stop cancelled() {
    return Stop.of(Stop.Reason.CANCELLED, "the run was cancelled", List.empty());
  }

  static Stop memory() {
    return Stop.of(
        Stop.Reason.MEMORY, "the memory limit was reached: the heap is full", List.empty());
  }

  static Stop time(Duration limit) {
    String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    return Stop.of(
        Stop.Reason.TIME, "the time limit of " + seconds + " s was reached", List.empty());
  }
}
