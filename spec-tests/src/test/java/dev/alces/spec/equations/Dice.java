package dev.alces.spec.equations;

import io.vavr.collection.List;
import java.util.Random;

/** The random choices of a generator. */
record Dice(Random random) {
  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
