package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
  private static final String PEANO =
      """
      Symbols zero: 0; s: 1; plus: 2.
      For all x, y:
        plus(zero, y) = y;
        plus(s(x), y) = s(plus(x, y)).
      """;

  private static final String COUNT =
      """
      module count
      import global int; end
      rules for int  n : int; global [next] n => n + 1 end end
      end
      """;

  @TempDir Path folder;
  private String peano = "";
  private String count = "";

  @BeforeEach
  void writePrograms() throws IOException {
    peano = Files.writeString(folder.resolve("peano.eqn"), PEANO).toString();
    count = Files.writeString(folder.resolve("count.eln"), COUNT).toString();
  }

  private static InputStream text(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static String converse(InputStream in, String... arguments) {
    var shown = new ByteArrayOutputStream();
    assertThat(Main.run(List.of(arguments).prepend("repl"), in, shown, shown)).isZero();
    return shown.toString(UTF_8);
  }

  private static String converse(String input, String... arguments) {
    return converse(text(input), arguments);
  }

  @Test
  void anUnfinishedQueryGoesOn() {
    assertThat(converse("plus(s(zero),\n  zero\n)\n: a comment\nzero\n", peano))
        .isEqualTo("s(zero)\nzero\n");
    assertThat(converse("1 +\n2\n{a,\nb}\n(* a\nb *) 4", "--lang", "wl"))
        .isEqualTo("3\n{a, b}\n4\n");
    assertThat(converse("// a comment\n[next](\n1)\n2 end\n", count)).isEqualTo("2\n2\n");
  }

  @Test
  void noErrorEndsIt() {
    String input =
        "plus(\n\nplus(zero)\n:loadd\n:more\n:p\n:load missing.eqn\n:strategy )\ns(zero)\n";
    assertThat(converse(input, peano))
        .contains("<repl>:3:1: error", "write :load", "no query has results", "is ambiguous")
        .contains("missing.eqn")
        .endsWith("\ns(zero)\n");
  }

  @Test
  void aProgramMayComeLater() {
    assertThat(converse("zero\n:load " + peano + "\nzero\n:quit\ns(zero)\n"))
        .contains("no program is loaded")
        .endsWith("\nzero\n");
  }

  @Test
  void resultsComeOnRequest() {
    String more = "(:more looks for further results)\n";
    assertThat(converse("[iterate*(next)](0)\n:more\n:m 1\n[fail](0)\n", count, "-n", "2"))
        .isEqualTo("0\n1\n" + more + "2\n3\n" + more + "4\n" + more + "no result\n");
    assertThat(converse("[next](0)\n:more\n", count, "-n", "1"))
        .isEqualTo("1\n" + more + "no more results\n");
  }

  @Test
  void definitionsLastUntilAReload() {
    assertThat(converse("f[x_] := x + 1\n:trace f[1]\nf[2]\n:reload\nf[2]\n", "--lang", "wl"))
        .isEqualTo("1. <repl>:1: f[1] => 1 + 1\n2\n3\nf[2]\n");
  }

  @Test
  void aReloadReadsTheFileAgainAndKeepsTheStrategy() {
    var editor =
        new InputStream() {
          @Override
          public int read(byte[] bytes, int from, int most) throws IOException {
            return read();
          }

          @Override
          public int read() throws IOException {
            Files.writeString(Path.of(count), COUNT.replace("n + 1", "n + 5"));
            return -1;
          }
        };
    var input =
        new SequenceInputStream(
            text(":strategy next\n1\n"), new SequenceInputStream(editor, text(":reload\n1\n")));
    assertThat(converse(input, count)).isEqualTo("2\n6\n");
  }

  @Test
  void macrosLastToo() {
    assertThat(converse("x := 2\ninc(a) ::= buildq(a + 1)\ninc(\nx)\n", "--lang", "edy"))
        .endsWith("3\n");
  }

  @Test
  void explainsWithThePresentDefinitions() {
    assertThat(converse("f[0] := 1\n:explain f[2]\nf[0]\n", "--lang", "wl"))
        .contains("result: f[2]", "<repl>:1")
        .endsWith("\n1\n");
    assertThat(converse("g(x) := x\n:explain h(1)\ng(5)\n", "--lang", "edy"))
        .contains("result: h(1)")
        .endsWith("\n5\n");
    assertThat(converse(":strategy rules\n:explain zero\n", peano)).startsWith("no result");
  }

  @Test
  void aSwitchLastsUntilItIsGivenAgain() {
    assertThat(converse(":proof\nplus(zero, zero)\n:proof\nplus(zero, zero)\n", peano))
        .isEqualTo(":proof is on\nzero\n  by plus_1\n:proof is off\nzero\n");
  }

  @Test
  void eachQueryHasItsOwnLimit() {
    String sum = "plus(s(zero), zero)\n";
    assertThat(converse(sum + sum, peano, "--max-steps", "2")).isEqualTo("s(zero)\ns(zero)\n");
  }

  @Test
  void completesDirectivesFilesAndNames() {
    List<String> names = List.of("plus", "zero", "pred");
    assertThat(Completion.of(":re", 3, () -> names)).containsExactly(":reload");
    assertThat(Completion.of(":trace s(p)", 10, () -> names)).containsExactly("plus", "pred");
    String load = ":load " + folder + "/pe";
    assertThat(Completion.of(load, load.length(), () -> names))
        .containsExactly(folder + "/peano.eqn");
  }

  @Test
  void aHashStartsNoCommentWhereItStartsATerm() {
    assertThat(converse("# + 1 &[\n2]\n", "--lang=wl")).isEqualTo("3\n");
    assertThat(converse("# + &\n", "--lang=wl")).contains("error");
  }

  @Test
  void anErrorThatMoreTextCannotMendTakesNoFurtherLine() {
    assertThat(converse("closed(zero)\ns(zero)\n", peano))
        .contains("closed")
        .endsWith("\ns(zero)\n");
    assertThat(converse("zero zero\ns(zero)\n", peano)).endsWith("\ns(zero)\n");
  }

  @Test
  void aProgramWhoseModuleIsMissingLeavesTheOneBefore() {
    assertThat(converse(":load " + count + " --with missing.eln\ns(zero)\n", peano))
        .contains("missing.eln")
        .endsWith("\ns(zero)\n");
  }

  @Test
  void aLongEntryIsNotParsedAtEachLineAndEndsWhereItShould() {
    String input = "Module[{a = 0},\n" + "a++;\n".repeat(1000) + "b = a];\nb\n";
    assertThat(converse(input, "--lang", "wl")).isEqualTo("1000\n");
    var parses = new AtomicInteger();
    var lines =
        new Lines(
            "in",
            text("1 +\n".repeat(1000) + "1\n2\n"),
            new Output(OutputStream.nullOutputStream(), 24));
    Prompt prompt =
        Prompt.piped(lines, entry -> parses.incrementAndGet() > 0 && entry.endsWith("+"));
    assertThat(prompt.next()).endsWith("+\n1");
    assertThat(prompt.next()).isEqualTo("2");
    assertThat(parses.get()).isLessThan(20);
  }
}
