package dev.alces.cli;

import dev.alces.kernel.Statistics;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The line that tells a person at a terminal that a long run is alive. The command's thread says
 * when it works; another thread {@linkplain #look looks} from time to time, so the run pays
 * nothing.
 */
final class Progress {
  private static final long SECOND = 1_000_000_000;
  private static final long PATIENCE = 2 * SECOND;

  private enum Place {
    UNKNOWN,
    NONE,
    BESIDE_OUTPUT,
    APART
  }

  private final Screen screen;
  private Place place;
  private @Nullable Supplier<Statistics> work;
  private long start;
  private long lastSteps;
  private boolean reading;

  /** Only the process's own streams can be a terminal. */
  Progress(Screen screen, boolean ownStreams) {
    this.screen = screen;
    this.place = ownStreams ? Place.UNKNOWN : Place.NONE;
  }

  synchronized void begin(Supplier<Statistics> working) {
    work = working;
    start = System.nanoTime();
  }

  synchronized void end() {
    work = null;
    clear();
  }

  /** The stream, whose reader shows no progress while it waits and starts the clock anew after. */
  InputStream pausing(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int from, int count) throws IOException {
        boolean waits = available() == 0;
        pause(waits);
        try {
          return super.read(bytes, from, count);
        } finally {
          resume(waits);
        }
      }
    };
  }

  /** Whether the command is waiting for input. */
  synchronized boolean isWaiting() {
    return reading;
  }

  /** Takes the line away while the command reads, until {@link #resume}. */
  synchronized void pause(boolean waits) {
    reading = waits;
    clear();
  }

  synchronized void resume(boolean waited) {
    reading = false;
    start = waited ? System.nanoTime() : start;
  }

  /** Draws the line if it is due. A program that takes no steps may be waiting for a person. */
  synchronized void look() {
    long elapsed = System.nanoTime() - start;
    if (work == null || reading || elapsed < PATIENCE) {
      return;
    }
    if (place == Place.UNKNOWN) {
      place =
          !Terminals.isTerminal(Terminals.ERROR)
              ? Place.NONE
              : Terminals.outputIsAFile() ? Place.APART : Place.BESIDE_OUTPUT;
    }
    if (place == Place.NONE) {
      return;
    }
    long steps = work.get().steps();
    if (steps != lastSteps) {
      lastSteps = steps;
      String count = String.format(Locale.ROOT, "%,d", steps);
      try {
        screen.showStatus(
            "alces: " + elapsed / SECOND + " s, " + count + " steps (Ctrl-C stops)",
            place == Place.APART);
      } catch (IOException nobodyLooks) {
        place = Place.NONE;
      }
    }
  }

  private void clear() {
    try {
      screen.clearStatus();
    } catch (IOException nobodyLooks) {
      place = Place.NONE;
    }
  }
}
