package dev.alces.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Term;
import dev.alces.languages.Json;
import dev.alces.languages.Script;
import io.vavr.collection.List;
import java.io.IOException;

/** Reads the input as a term in JSON. */
record JsonTarget() implements Target {
  /** The manual's JSON, and terms of the notation that has most kinds of literal. */
  @Override
  public List<String> seeds(Workplace place) throws IOException {
    var queries = new QueryTarget("chemistry.wl");
    Script script = place.load(queries.example());
    List<Term> terms = queries.seeds(place).flatMap(script::parse);
    return place.quotations("(\\{\".*\\})").appendAll(terms.map(Json::write));
  }

  @Override
  public Check prepare(Workplace place) {
    return input -> Answers.checkTerm(new String(input, UTF_8), Json::read, Json::write);
  }
}
