package dev.alces.benchmarks;

import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import org.openjdk.jmh.annotations.Benchmark;

/** Normalisation modulo associativity and commutativity. */
public class AcNormalisation extends InnerLoop {
  private final Script polynomials = load("polynomials.eln");
  private final Term query = polynomials.parse("power(sum(4), 4)").get();

  @Benchmark
  public Term expand() {
    return polynomials.program().run().normalize(query).get();
  }
}
