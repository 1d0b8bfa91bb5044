package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Stop;

/** Carries a {@link Stop} out to the boundary of the API, where it becomes a value. */
public final class Stopped extends RuntimeException {
  public final transient Stop stop;

  public Stopped(Stop stop) {
    super(stop.cause(), null, false, false);
    this.stop = stop;
  }
}
