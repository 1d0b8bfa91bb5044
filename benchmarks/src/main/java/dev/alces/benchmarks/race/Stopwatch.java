package dev.alces.benchmarks.race;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Times processes, whose streams go to files in a scratch folder. */
record Stopwatch(Path scratch, int timeoutSeconds) {
  /** The wall time of one process, and what it printed. */
  record Lap(double seconds, String output) {}

  /** Runs a command without input. It must end in time, with status 0. */
  Lap time(String name, List<String> command) throws Forfeit, IOException, InterruptedException {
    Path out = scratch.resolve("out"), err = scratch.resolve("err");
    var builder =
        new ProcessBuilder(command.asJava())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(timeoutSeconds, TimeUnit.SECONDS)) {
        throw new Forfeit(name + " did not finish in " + timeoutSeconds + " s");
      }
    } finally {
      process.destroyForcibly();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new Forfeit(
          name
              + " ended with status "
              + process.exitValue()
              + "\n"
              + Files.readString(err).strip());
    }
    return new Lap(seconds, Files.readString(out));
  }

  static double median(List<Lap> laps) {
    List<Double> sorted = laps.map(Lap::seconds).sorted();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
