package dev.alces.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import dev.alces.languages.export.Export;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final String ORDERED =
      """
      REC-SPEC Ordered
      SORTS N
      CONS z : -> N  s : N -> N  a"b : -> N
      OPNS f : N N -> N
      VARS X Y : N
      RULES
        f(z, Y) -> a"b
        f(X, z) -> s(a"b)
        f(X, Y) -> z if X <> Y
        f(X, Y) -> X
      EVAL f(z, z)  f(s(z), z)  f(s(z), s(s(z)))  f(s(z), s(z))
      END-SPEC
      """;

  private static final String NUMBERS =
      """
      Symbols if: 3; fact, s: 1; min, multiply, subtract, divide, modulo, less: 2;
        include integer_numerals, truth_values.
      For all n, x, y:
        if(true, x, y) = x;
        if(false, x, y) = y;
        min(x, y) = if(less(x, y), x, y);
        fact(n) = if(less(n, 1), 1, multiply(n, fact(subtract(n, 1))));
        include multint, subint, divint, modint, lessint.
      """;

  @TempDir Path folder;

  private Transcript export(String name, String program, String... words) {
    return Transcript.of("export", folder.resolve(name), program, words);
  }

  private List<String> maude(Transcript exported) throws Exception {
    Option<File> maude =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .map(directory -> new File(directory, "maude"))
            .find(File::canExecute);
    assumeTrue(maude.isDefined());
    Path input = Files.writeString(folder.resolve("in.maude"), exported.out());
    Path output = folder.resolve("out.txt");
    Process process =
        new ProcessBuilder(maude.get().toString(), "-no-banner", "-no-wrap", "-batch")
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(output)).doesNotContain("Warning");
    return List.ofAll(Files.readAllLines(output))
        .filter(line -> line.startsWith("result"))
        .map(line -> line.substring(line.indexOf(": ") + 2));
  }

  @Test
  void maudeKeepsTheOrderOfOverlappingRules() throws Exception {
    Transcript run = export("p.rec", ORDERED, "--to", "maude");
    assertThat(run.out())
        .contains("*** renamed: a\"b to a''b", "if f-case-1(X, z) = no", "[owise]");
    assertThat(maude(run)).containsExactly("a''b", "s(a''b)", "z", "s(z)");
  }

  @Test
  void maudeComputesWithIntegersAsAlcesDoes() throws Exception {
    List<String> queries =
        List.of("fact(25)", "s(min(3, -2))", "less(1, 2)", "divide(1, 0)")
            .appendAll(
                List.of("divide", "modulo")
                    .flatMap(
                        f -> List.of("(7, 2)", "(-7, 2)", "(7, -2)", "(-7, -2)").map(f::concat)))
            .flatMap(query -> List.of("-e", query));
    String[] words = queries.toJavaArray(String[]::new);
    String answers = Transcript.of("run", folder.resolve("p.eqn"), NUMBERS, words).out();
    Transcript run =
        export("p.eqn", NUMBERS, queries.append("--to=maude").toJavaArray(String[]::new));
    assertThat(run.out()).contains("[strat (1 0 2 3 0)]");
    assertThat(maude(run)).containsExactlyElementsOf(answers.lines().toList());
  }

  @Test
  void ariQuotesNamesAndStatesItsKindOfCondition() {
    assertThat(export("p.rec", ORDERED.replace("<>", "="), "--to", "ari").out())
        .contains("(format CTRS join)", "(fun |a\"b| 0)", "(rule (f X Y) z (= X Y))");
    assertThat(export("p.rec", ORDERED.replace("<> Y", "= z"), "--to", "ari").out())
        .contains("(format CTRS oriented)");
  }

  @Test
  void whatAFormatLacksIsRefusedByName() {
    Transcript run = export("p.rec", ORDERED, "--to", "ari");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("p.rec:9:", "cannot express the condition X <> Y");
    assertThat(export("p.eqn", NUMBERS, "--to", "ari").err()).contains("equations multint");
  }

  @Test
  void theLibraryRefusesDefinitionsThatAreMadeInARun() {
    Script script = Scripts.read("wl", "f[x_] := x").get();
    assertThat(Export.toAri(script).getLeft().head().cause()).contains("while a program runs");
    assertThat(Export.toMaude(script, List.empty()).isLeft()).isTrue();
  }
}
