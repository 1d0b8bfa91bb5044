package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arguments and standard input as people type, paste and save them, under any locale. */
class LocaleTest {
  private static final String PROGRAM =
      """
      Symbols caf\u00e9, Idle: 1; th\u00e9: 0; add: 2; include integer_numerals.
      For all x: caf\u00e9(x) = th\u00e9; Idle(x) = Idle(add(x, 1)); INCLUDE addint.
      """;

  @TempDir Path folder;

  private List<String> on(String command, String... words) throws IOException {
    Path file = Files.writeString(folder.resolve("with space.EQN"), PROGRAM);
    return List.of(command, file.toString()).appendAll(List.of(words));
  }

  /** The shell's printf makes the bytes, since this JVM's own locale may not spell them. */
  @ParameterizedTest
  @CsvSource({
    "C, \\303\\251, \\303\\251",
    "POSIX, \\351, e\\314\\201",
    "C.UTF-8, \\351, \\351",
  })
  void accentsSurviveTheLocale(String locale, String typed, String stored) throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")));
    Files.writeString(folder.resolve("plain"), PROGRAM);
    String script =
        """
        typed=$(printf "$1") stored=$(printf "$2")
        mv plain "th$stored vert.eqn"
        "$3" -cp "$4" dev.alces.cli.Main run "th$typed vert.eqn" -e "caf$typed(1)"
        mv th* plain
        """;
    var shell =
        new ProcessBuilder(
            "sh",
            "-c",
            script,
            "sh",
            typed,
            stored,
            Transcript.JAVA,
            System.getProperty("java.class.path"));
    shell.environment().put("LC_ALL", locale);
    Process process = shell.directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("th\u00e9\n");
    assertThat(process.waitFor()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG-u-nu-arab", "de-DE"})
  void theLocaleChangesNoOutput(String tag) throws IOException {
    List<List<String>> commands =
        List.of(
            on("run", "--eval=INNERMOST", "--timeout=90.5", "--profile", "-ecaf\u00e9(1234567)"),
            on("run", "--max-steps=1234", "--format=JSON", "-eIdle(1)"),
            on("run", "--eval=I", "--lang=EQN"),
            on("run", "--proof", "--trace", "-eadd(1000, 2)"),
            on("check"),
            on("export", "--to=ARI"),
            on("graph", "--format=svg", "--max-nodes=3", "-eIdle(1)"),
            List.of("run", "--lang=wl", "-e{1234.5, N[1/3], 10.^20}"),
            List.of("repl"));
    List<Transcript> usual = commands.map(words -> Transcript.of(":help\n:profile\n", words));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(commands.map(words -> Transcript.of(":help\n:profile\n", words)).asJava())
          .containsExactlyElementsOf(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void standardInputMayBeSavedInAnyWay(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "caf\u00e9(1)\r\n\r\n\tadd(1,\u00a02)";
    for (List<String> words : List.of(on("run"), on("run", "--jobs=2"), on("repl"))) {
      var in = new ByteArrayInputStream(text.getBytes(Charset.forName(charset)));
      assertThat(Transcript.of(in, words)).isEqualTo(new Transcript(0, "th\u00e9\n3\n", ""));
    }
  }

  @Test
  void aPastedDashOrQuoteIsNamed() throws IOException {
    assertThat(Transcript.of("", on("run", "\u2013e", "1")).err()).contains("U+2013", "write -e");
    assertThat(Transcript.of("", on("run", "\u2014stats")).err()).contains("write --stats");
    assertThat(Transcript.of("", List.of("\u2014help")).err()).contains("U+2014", "write --help");
    assertThat(Transcript.of("", on("run", "-e", "\u2018add(1,", "2)\u2019")).err())
        .contains("U+2018", "straight quotes");
  }

  @Test
  void aNumberInAnotherNotationIsRefusedWithAnExample() throws IOException {
    assertThat(Transcript.of("", on("run", "--timeout=0,5")).err()).contains("such as 10 or 0.5");
    assertThat(Transcript.of("", on("run", "-n\u0663")).err()).contains("write a whole number");
  }
}
