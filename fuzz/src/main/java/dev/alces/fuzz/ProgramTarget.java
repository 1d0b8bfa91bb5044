package dev.alces.fuzz;

import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Loads the input as a program's file, so its bytes pass through the decoder too.
 *
 * @param fence what marks the manual's listings in this notation
 */
record ProgramTarget(String extension, String fence) implements Target {
  @Override
  public List<String> seeds(Workplace place) throws IOException {
    return place
        .programs(extension)
        .appendAll(place.quotations("(?ms)^```" + fence + "\\n(.*?)^```"));
  }

  @Override
  public Check prepare(Workplace place) {
    Path file = file(place);
    return input -> Answers.checkProgram(Scripts.load(Files.write(file, input), place.options()));
  }

  Path file(Workplace place) {
    return place.folder().resolve("input." + extension);
  }
}
