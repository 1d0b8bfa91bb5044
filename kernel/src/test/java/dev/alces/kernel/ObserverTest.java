package dev.alces.kernel;

import static dev.alces.kernel.Fixtures.program;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.kernel.Fixtures.tower;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions.Evaluation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObserverTest {
  private static final Program PEANO =
      program(
          """
          plus(z, Y) -> Y
          plus(s(X), Y) -> s(plus(X, Y))
          twice(X) -> box(plus(X, X)) | plus(z, X) = X
          [wrap] X -> box(plus(z, X))
          """);

  private final List<String> steps = new ArrayList<>();
  private final RunOptions observed =
      RunOptions.defaults()
          .withObserver(
              step ->
                  steps.add(
                      step.position().map(p -> p.mkString(".")).getOrElse("-") + ": " + step));

  @Test
  void showsEachStepWhereItHappens() {
    PEANO.run(observed).normalize(term("pair(add(1, 2), plus(plus(z, s(z)), z))"));
    assertThat(steps)
        .containsExactly(
            "1: add(1, 2) => 3",
            "2.1: plus(z, s(z)) => s(z)",
            "2: plus(s(z), z) => s(plus(z, z))",
            "2.1: plus(z, z) => z");
  }

  @Test
  void aStepInAConditionHasNoPosition() {
    PEANO.run(observed).normalize(term("twice(z)"));
    assertThat(steps)
        .containsExactly(
            "-: plus(z, z) => z", ": twice(z) => box(plus(z, z))", "1: plus(z, z) => z");
  }

  @Test
  void anInnermostStepComesBeforeThoseInItsResult() {
    PEANO.run(observed.withEvaluation(Evaluation.INNERMOST)).normalize(term("box(plus(s(z), z))"));
    assertThat(steps).containsExactly("1: plus(s(z), z) => s(plus(z, z))", "1.1: plus(z, z) => z");
  }

  @Test
  void showsLabelledRulesToo() {
    PEANO.run(observed).apply(StrategyTerms.label("wrap"), term("a")).all();
    assertThat(steps).containsExactly(": a => box(plus(z, a))", "-: plus(z, a) => a");
  }

  @Test
  void shortensLargeTerms() {
    PEANO
        .run(observed)
        .normalize(Symbol.of("plus").apply(term("z"), tower("s", 100_000, term("z"))));
    assertThat(steps.get(0)).contains("s(...)").hasSizeLessThan(200);
  }
}
