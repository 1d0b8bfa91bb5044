package dev.alces.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.languages.Script;
import io.vavr.collection.List;
import java.io.IOException;

/** Reads the input as a term of an example program. */
record QueryTarget(String example) implements Target {
  /** The manual's queries in the same language, and the example's own lines. */
  @Override
  public List<String> seeds(Workplace place) throws IOException {
    String extension = example.substring(example.lastIndexOf('.') + 1);
    return place
        .quotations("\\." + extension + " .*?-e '([^'\\n]*)'")
        .appendAll(place.programs(extension).flatMap(text -> text.lines().toList()));
  }

  @Override
  public Check prepare(Workplace place) {
    Script script = place.load(example);
    return input -> Answers.checkTerm(new String(input, UTF_8), script::parse, script::print);
  }
}
