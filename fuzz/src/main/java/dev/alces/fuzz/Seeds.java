package dev.alces.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fills a target's corpus from the examples and the manual. */
public final class Seeds {
  private Seeds() {}

  /** Takes the checkout and the target's name. Without a known name, it lists the names. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2 || !Targets.ALL.containsKey(arguments[1])) {
      System.err.println("usage: fuzz/run TARGET [SECONDS | FILE] [OPTION...]");
      System.err.println(Targets.ALL.keysIterator().mkString("targets: ", " ", ""));
      System.exit(2);
    }
    var place = new Workplace(Path.of(arguments[0]), arguments[1]);
    place.create();
    int count = 0;
    for (String seed : Targets.ALL.get(place.target()).get().seeds(place).distinct()) {
      Files.writeString(place.corpus().resolve("seed-" + count++), seed);
    }
  }
}
