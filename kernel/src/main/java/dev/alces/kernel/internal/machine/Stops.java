package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Stop;
import io.vavr.collection.List;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * The limits that can be met outside a run too. A {@link Meter} adds the rules that were firing.
 */
public final class Stops {
  private Stops() {}

  public static Stop cancelled() {
    return Stop.of(Stop.Reason.CANCELLED, "the run was cancelled", List.empty());
  }

  public static Stop memory() {
    return Stop.of(
        Stop.Reason.MEMORY, "the memory limit was reached: the heap is full", List.empty());
  }

  public static Stop time(Duration limit) {
    String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    return Stop.of(
        Stop.Reason.TIME, "the time limit of " + seconds + " s was reached", List.empty());
  }
}
