package dev.alces.languages.internal.wolfram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WolframTest {
  /**
   * Each line of these files is a query, {@code ==>}, and the lines that it writes between bars.
   */
  static List<String> cases() throws IOException {
    var cases = new ArrayList<String>();
    for (String file : List.of("patterns.txt", "evaluation.txt", "functions.txt")) {
      try (var in = WolframTest.class.getResourceAsStream(file)) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .filter(line -> !line.startsWith("# "))
            .forEach(cases::add);
      }
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void writes(String line) {
    String[] sides = line.split(" ==> ", -1);
    assertThat(String.join(" | ", Transcript.of(sides[0]))).as(sides[0]).isEqualTo(sides[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " at ",
      value = {
        "k[1, 2 at 1:7",
        "{1, , 2} at 1:5",
        "a + at 1:4",
        "a) at 1:2",
        "1 (* open at 1:3",
        "k[\"open] at 1:3",
        "z /: a at 1:7",
        "1`0 at 1:1",
        "a \\ b at 1:3"
      })
  void aSyntaxErrorIsLocated(String text, String place) {
    assertThat(Transcript.of(text)).containsExactly("error at query:" + place);
  }

  @Test
  void aLineEndsAStatementOnlyIfItIsComplete() {
    String text = "1 +\n2\n-3\n{4\n5}\na = 6;\n(* two\nlines *) %% + a\nIn[1]";
    assertThat(Transcript.of(text)).containsExactly("3", "-3", "{20}", "{26}", "3");
    assertThat(Transcript.ofInput("", text)).isEqualTo(Transcript.of(text));
  }

  @Test
  void aDialogueGoesOnAfterAnError() {
    assertThat(Transcript.ofInput("a = 1;", "a)\na\n{"))
        .containsExactly("error at input:1:2", "1", "error at input:3:2");
  }

  @Test
  void aFileIsSilentWhenAnotherQueryIsAsked() {
    String program = "a = 1\nPrint[a + 1]";
    assertThat(new Transcript().of(Transcript.session(program).ownQueries().get()))
        .containsExactly("1", "2");
    assertThat(
            new Transcript().of(Transcript.session(program).queriesIn(Source.of("query", "a + 2"))))
        .containsExactly("3");
  }

  @Test
  void getReadsFilesBesideTheProgram(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("half.wl"), "half[n_] := n/2\nloaded");
    Files.writeString(folder.resolve("self.wl"), "<< self.wl");
    Path main =
        Files.writeString(
            folder.resolve("main.wl"), "<< half.wl\nhalf[8]\nGet[\"none.wl\"]\n<< self.wl");
    Session session =
        Notations.load(main, LoadOptions.defaults()).get().start(RunOptions.defaults());
    assertThat(new Transcript().of(session.ownQueries().get()))
        .containsExactly("loaded", "4", "$Failed", "Get::noopen", "stopped in");
  }

  @Test
  void depthNeedsNoStack() throws InterruptedException {
    int deep = 100_000;
    String nested = "k[".repeat(deep) + "0" + "]".repeat(deep);
    String text =
        """
        sum[0] = 0; sum[n_] := n + sum[n - 1]; sum[100000]
        ok[0] = True; ok[n_] /; ok[n - 1] := True; ok[100000]
        local[n_] := Module[{m = n}, If[m == 0, 0, 1 + First[Map[local, {m - 1}]]]]; local[100000]
        deep = Nest[k, x, 100000]; {Count[deep /. x -> 0, 0, Infinity], deep + (deep /. x -> x) === 2 deep}
        With[{d = deep}, wrap[x_] := d; MatchQ[deep, d /. x -> _]]
        Flatten[Nest[List, N[1], 100000] + 1]
        """
            + nested;
    var written = new AtomicReference<List<String>>();
    var thread = new Thread(null, () -> written.set(Transcript.of(text)), "small", 192 * 1024);
    thread.start();
    thread.join();
    assertThat(written.get())
        .containsExactly("5000050000", "True", "100000", "{1, True}", "True", "{2.}", nested);
  }
}
