package dev.alces.fuzz;

import dev.alces.languages.LoadOptions;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads an ELAN logic description with its specification. The input is one of the two files. */
record LogicTarget(String description, String specification) implements Target {
  static final LogicTarget DESCRIPTION = new LogicTarget("input.lgi", "trees.spc");
  static final LogicTarget SPECIFICATION = new LogicTarget("unify.lgi", "input.spc");

  @Override
  public List<String> seeds(Workplace place) throws IOException {
    return place.programs(extension());
  }

  @Override
  public Check prepare(Workplace place) {
    Path file = place.folder().resolve("input." + extension());
    LoadOptions options = place.options().withSpecification(place.folder().resolve(specification));
    return input -> {
      Files.write(file, input);
      Answers.checkProgram(Scripts.load(place.folder().resolve(description), options));
    };
  }

  private String extension() {
    return equals(DESCRIPTION) ? "lgi" : "spc";
  }
}
