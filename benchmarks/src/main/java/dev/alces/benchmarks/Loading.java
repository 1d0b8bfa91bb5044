package dev.alces.benchmarks;

import dev.alces.languages.Script;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Reading and checking a whole program, with its imports. */
public class Loading extends InnerLoop {
  @Param({"trees.eqn", "permutations.rec", "langford.eln"})
  public String program = "trees.eqn";

  @Benchmark
  public Script load() {
    return load(program);
  }
}
