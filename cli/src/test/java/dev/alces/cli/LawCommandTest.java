package dev.alces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LawCommandTest {
  private static final String STEPS =
      """
      module steps
      import global int strat[t] strat[int]; end
      sort t; end
      operators global a : t;  b : t;  f(@) : (t) t; end
      rules for t x : t; global
        [ab] a => b end
        [deep] f(f(f(x))) => x end
        [grow] x => f(x) end
      end
      rules for int n : int; global [large] n => n if n > 1000 end end
      end
      """;

  @TempDir Path folder;

  private Transcript law(String... words) {
    return Transcript.of("law", folder.resolve("steps.eln"), STEPS, words);
  }

  @Test
  void theCounterexampleIsASmallestOne() {
    Transcript run = law("deep ; id = fail");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("counterexample: f(f(f(a)))\n").contains("gives a");
  }

  @Test
  void orderCountsOnlyOnRequest() {
    assertThat(law("dk(ab, grow) = dk(grow, ab)").out()).startsWith("no counterexample");
    assertThat(law("dk(ab, grow) = dk(grow, ab)", "--ordered").out())
        .startsWith("counterexample: a");
  }

  @Test
  void theNumeralsOfTheRulesAreTried() {
    assertThat(law("large = fail").out()).startsWith("counterexample: 1001\n");
  }

  @Test
  void variablesRangeOverTheLabels() {
    assertThat(law("--for-all", "S", "--sort", "t", "S ; S = S").out()).contains("with S = ab");
  }

  @Test
  void casesThatDoNotEndAreUndecided() {
    Transcript run = law("repeat*(grow) = id", "--cases", "3", "--max-steps", "50");
    assertThat(run.out()).contains("no counterexample in 3 cases", "3 undecided");
    assertThat(run.err()).contains("most cases reached a limit");
  }

  @Test
  void badInputIsRefused() {
    assertThat(law("ab = ba").err()).contains("<law>:1:");
    assertThat(law("ab = ab", "--for-all", "S,").status()).isEqualTo(2);
    assertThat(Transcript.of("law", folder.resolve("p.wl"), "f[x_] := x", "id = id").err())
        .contains("alces law does not apply to this notation");
  }
}
