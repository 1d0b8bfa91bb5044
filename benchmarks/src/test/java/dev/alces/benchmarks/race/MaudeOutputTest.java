package dev.alces.benchmarks.race;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class MaudeOutputTest {
  @Test
  void reductionsAgreeOnlyInOrder() {
    var output =
        new MaudeOutput(
            """
            reduce in PROGRAM : f(a) .
            rewrites: 0 in 0ms cpu (0ms real) (~ rewrites/second)
            result Term: g(a, b)
            rewrites: 10 in 0ms cpu (0ms real) (~ rewrites/second)
            result NzNat: 7
            """);
    assertThat(output.agreesWith(List.of("g(a,b)", "7"))).isTrue();
    assertThat(output.agreesWith(List.of("7", "g(a, b)"))).isFalse();
    assertThat(output.agreesWith(List.of("g(a, b)"))).isFalse();
    assertThat(output.tookNoStep()).isFalse();
  }

  @Test
  void solutionsAgreeInAnyOrderButWithTheirRepeats() {
    var output = new MaudeOutput("Solution 1 (state 3)\nB:Board --> a\nB:Board --> b\n");
    assertThat(output.agreesWith(List.of("b", "a"))).isTrue();
    assertThat(output.agreesWith(List.of("b", "a", "a"))).isFalse();
  }

  @Test
  void noAnswerAgreesWithNothing() {
    assertThat(new MaudeOutput("Bye.\n").agreesWith(List.empty())).isFalse();
  }
}
