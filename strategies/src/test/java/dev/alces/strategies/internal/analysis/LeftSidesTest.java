package dev.alces.strategies.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LeftSidesTest {
  @Property(seed = "1", tries = 200)
  void itFindsThePatternsThatDifferInNoSymbol(@ForAll Random random) {
    List<Term> patterns = List.fill(30, () -> pattern(random, 3));
    var index = new LeftSides();
    patterns.forEachWithIndex(index::add);
    Term query = pattern(random, 3);
    assertThat(index.compatible(query).sorted().asJava())
        .isEqualTo(List.range(0, 30).filter(i -> agree(patterns.get(i), query)).asJava());
  }

  private static Term pattern(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 3 : 7);
    if (kind < 3) {
      return kind == 0 ? Variable.of("x") : Symbol.of("c" + kind);
    }
    return Symbol.of("f" + kind % 2)
        .apply(List.fill(1 + kind / 5, () -> pattern(random, depth - 1)));
  }

  private static boolean agree(Term one, Term other) {
    if (one instanceof Application left && other instanceof Application right) {
      return left.head().equals(right.head())
          && left.arguments().corresponds(right.arguments(), LeftSidesTest::agree);
    }
    return one instanceof Variable || other instanceof Variable || one.equals(other);
  }
}
