package dev.alces.benchmarks;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.RunOptions.Engine;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Reduction by equations, in the automaton and in compiled code. */
public class Reduction extends InnerLoop {
  @Param({"AUTOMATON", "COMPILED"})
  public Engine engine = Engine.AUTOMATIC;

  private final Script permutations = load("permutations.rec");
  private final Term seven = permutations.parse("derangements(s(s(s(s(s(s(s(zero))))))))").get();
  private final Script trees = load("trees.eqn");
  private final Term depths = trees.parse("depths(2000)").get();

  @Benchmark
  public Term constructors() {
    return normalize(permutations, seven);
  }

  @Benchmark
  public Term integers() {
    return normalize(trees, depths);
  }

  private Term normalize(Script script, Term query) {
    return script.program().run(RunOptions.defaults().withEngine(engine)).normalize(query).get();
  }
}
