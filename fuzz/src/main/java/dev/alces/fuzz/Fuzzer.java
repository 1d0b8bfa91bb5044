package dev.alces.fuzz;

import java.io.IOException;
import java.nio.file.Path;

/** What Jazzer calls. The property {@code alces.root} names the checkout. */
public final class Fuzzer {
  private static Target.Check check = input -> {};

  private Fuzzer() {}

  /** Prepares the target that the one argument names. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    var place = new Workplace(Path.of(System.getProperty("alces.root")), arguments[0]);
    check = Targets.ALL.get(place.target()).get().prepare(place);
  }

  /** Throws if the input is a finding. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    check.accept(input);
  }
}
