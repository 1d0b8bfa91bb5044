package dev.alces.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.languages.Scripts;
import dev.alces.languages.StrategyScript;
import io.vavr.collection.List;
import java.io.IOException;

/** Reads the input as a strategy for an example program. */
record StrategyTarget(String example) implements Target {
  @Override
  public List<String> seeds(Workplace place) throws IOException {
    return place
        .quotations("--strategy '([^'\\n]*)'")
        .appendAll(place.quotations("-e '\\[([^'\\n]*)\\]\\("));
  }

  @Override
  public Check prepare(Workplace place) {
    StrategyScript script = Scripts.withStrategies(place.load(example)).get();
    return input ->
        script.parseStrategy(new String(input, UTF_8)).swap().forEach(Answers::checkDiagnostic);
  }
}
