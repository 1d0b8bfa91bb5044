package dev.alces.benchmarks;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Parsing and printing a term of some thousands of nodes, in each notation. */
public class TermText extends InnerLoop {
  private static final int DEPTH = 10;

  @Param({"eqn", "rec", "elan", "wl"})
  public String language = "eqn";

  private Script script = load("trees.eqn");
  private String text = "";
  private Term term = Numeral.of(0);

  @Setup
  public void makeTerm() {
    switch (language) {
      case "eqn" -> use("trees.eqn", "leaf", "node(%s, 42, %1$s)");
      case "rec" -> use("permutations.rec", "cons(zero, nil)", "reverseOnto(%s, %1$s)");
      case "elan" -> use("polynomials.eln", "sum(1 + 2)", "mul(%s, %1$s)");
      case "wl" -> use("takeuchi.wl", "x + 2 y", "f[%s, {%1$s}]");
      default -> throw new IllegalArgumentException(language);
    }
  }

  private void use(String program, String leaf, String fork) {
    script = load(program);
    text = leaf;
    for (int level = 0; level < DEPTH; level++) {
      text = fork.formatted(text);
    }
    term = parse();
  }

  @Benchmark
  public Term parse() {
    return script.parse(text).get();
  }

  @Benchmark
  public String print() {
    return script.print(term);
  }
}
