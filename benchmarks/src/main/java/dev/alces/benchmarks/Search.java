package dev.alces.benchmarks;

import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import io.vavr.collection.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Backtracking through labelled rules with conditions. */
public class Search extends InnerLoop {
  private final Script langford = load("langford.eln");
  private final Term query = langford.parse("[solve](langford(7))").get();

  @Benchmark
  public List<Term> allSolutions() {
    return langford.program().run().results(query).all().get();
  }
}
