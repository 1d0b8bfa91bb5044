package dev.alces.fuzz;

import io.vavr.collection.List;
import java.io.IOException;

/** A parser under test. It is listed in {@link Targets}. */
interface Target {
  /** Well-formed inputs, from which the fuzzer starts. */
  List<String> seeds(Workplace place) throws IOException;

  /** Does what all inputs have in common, such as loading the program that queries are put to. */
  Check prepare(Workplace place) throws IOException;

  /** Returns if the input ends in a result or a diagnostic. Whatever it throws is a finding. */
  interface Check {
    void accept(byte[] input) throws IOException;
  }
}
