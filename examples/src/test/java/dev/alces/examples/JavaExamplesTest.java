package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs the Java programs. */
class JavaExamplesTest {
  private static String output(Consumer<String[]> main) {
    PrintStream console = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      main.accept(new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8).replace("\r", "");
  }

  @Test
  void equationsRunLazilyAndWithinALimit() {
    assertThat(output(RunEquations::main))
        .isEqualTo(
            """
            take(4, doubling(1)): cons(1, cons(2, cons(4, cons(8, nil))))
            doubling(1): the limit of 1000 steps was reached
            """);
  }

  @Test
  void aJavaFunctionTakesPartInEquations() {
    assertThat(output(BuildProgram::main)).isEqualTo("8\n");
  }

  @Test
  void headReductionEndsWhereInnermostDoesNot() {
    assertThat(output(HeadReduction::main))
        .isEqualTo(
            """
            normal: ap(K, S)
            innermost(contract): the limit of 1000 steps was reached
            """);
  }

  @Test
  void theOptimiserGivesRecordsBack() {
    assertThat(output(Optimiser::main)).isEqualTo("Add[left=Var[name=x], right=Num[value=5]]\n");
  }

  @Test
  void theManualShowsTheVerdictThatIsPrinted() {
    assertThat(new Page(Path.of("docs/laws.md")).blocks("text")).contains(output(CheckLaw::main));
  }
}
