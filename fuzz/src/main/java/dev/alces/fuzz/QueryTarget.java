package dev.alces.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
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
    if (example.endsWith(".wl")) {
      return input -> checkHeld(new String(input, UTF_8), script);
    }
    return input -> Answers.checkTerm(new String(input, UTF_8), script::parse, script::print);
  }

  /**
   * A Wolfram term is printed as a value unless it is held, and {@code FullForm} prints as its
   * argument.
   */
  private static void checkHeld(String text, Script script) {
    if (!text.contains("Form")) {
      Answers.checkTerm(text, each -> script.parse(each).map(QueryTarget::held), script::print);
    }
  }

  private static Term held(Term term) {
    Symbol hold = Symbol.of("Hold");
    return term instanceof Application call && call.head().equals(hold) ? term : hold.apply(term);
  }
}
