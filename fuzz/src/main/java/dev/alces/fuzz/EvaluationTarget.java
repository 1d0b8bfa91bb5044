package dev.alces.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.cli.Main;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;

/** Runs the input for a few steps, in a notation whose definitions are read only as they run. */
record EvaluationTarget(ProgramTarget program) implements Target {
  /** The exit status for a limit. Any higher one is a fault in Alces. */
  private static final int STOPPED = 3;

  @Override
  public List<String> seeds(Workplace place) throws IOException {
    return program.seeds(place);
  }

  @Override
  public Check prepare(Workplace place) {
    return input -> {
      String file = Files.write(program.file(place), input).toString();
      var words =
          List.of("run", file, "--confine-imports", "--max-steps", "2000", "--timeout", "2");
      var errors = new ByteArrayOutputStream();
      if (Main.run(words, InputStream.nullInputStream(), OutputStream.nullOutputStream(), errors)
          > STOPPED) {
        throw new AssertionError(errors.toString(UTF_8));
      }
    };
  }
}
