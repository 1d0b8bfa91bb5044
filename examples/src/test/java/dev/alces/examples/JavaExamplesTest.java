package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java programs, and holds the manual's listings of them to their text. */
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
  void theManualShowsTheVerdictThatIsPrinted() throws IOException {
    assertThat(listings("laws.md", "text")).contains(output(CheckLaw::main));
  }

  @ParameterizedTest
  @ValueSource(strings = {"library.md", "strategies.md", "laws.md"})
  void eachJavaListingIsPartOfAnExample(String page) throws IOException {
    var sources = new StringBuilder();
    try (var files = Files.walk(Path.of("examples", "src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.append(withoutSpace(Files.readString(file)));
      }
    }
    assertThat(listings(page, "java")).isNotEmpty();
    assertThat(listings(page, "java").filter(code -> sources.indexOf(withoutSpace(code)) < 0))
        .isEmpty();
  }

  private static List<String> listings(String page, String kind) throws IOException {
    String text = Files.readString(Path.of("docs", page)).replace("\r", "");
    var blocks = Pattern.compile("(?ms)^```" + kind + "\\n(.*?)^```").matcher(text);
    return List.ofAll(blocks.results().map(block -> block.group(1)));
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s", "");
  }
}
