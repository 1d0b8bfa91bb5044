package dev.alces.howl.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.internal.machine.Meter;
import net.jqwik.api.Example;

class PreciseTest {
  @Example
  void aComputationLeavesNoShutdownHook() {
    assertThat(new Precise.Metered(new Meter(RunOptions.defaults())).getCleanupAtExit()).isFalse();
  }
}
