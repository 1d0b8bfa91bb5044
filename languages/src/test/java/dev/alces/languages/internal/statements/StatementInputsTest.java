package dev.alces.languages.internal.statements;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Scripts;
import dev.alces.languages.inputs.Damage;
import dev.alces.languages.inputs.Saved;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them, damaged text, and senseless programs. */
class StatementInputsTest {
  private static final String WOLFRAM =
      """
      (* the café's (* own *) prices *)
      café[n_Integer, extra___] := 2 n +
        Length[{extra}] /; n >= 0
      {café[3, a], "é", 1.5`20*^2, a[[1 ;; 2]] &, x_ :> #2}[[1 ;; 2]]
      """;

  private static final String ENDYMION =
      """
      /* the café's prices */
      café(n, [extra]) ::= if n > 0 then buildq(g = gensym, let(g = n, 2 * g +
        addn(splice(extra)))) else errwna(1, ?"or")?;
      [café(3, 1), "é", <<#vector(1)[0]>>];
      """;

  private static final RunOptions FEW_STEPS =
      RunOptions.defaults().withMaxSteps(500).withTimeout(Duration.ofSeconds(20));

  private static List<String> piped(String language, byte[] bytes) {
    var input =
        new Lines(
            "input",
            new ByteArrayInputStream(bytes),
            new Output(OutputStream.nullOutputStream(), 64));
    return Sessions.lines(
        Sessions.load(language, "").start(RunOptions.defaults()).queriesFrom(input));
  }

  private static List<String> run(Path file, LoadOptions options) {
    return Sessions.run(Notations.load(file, options).get(), RunOptions.defaults());
  }

  @ParameterizedTest
  @MethodSource(Saved.WAYS)
  void everyWayOfSavingGivesTheSameResult(Saved way, @TempDir Path folder) throws IOException {
    Path wolfram = way.write(folder.resolve("my files/prices.WL"), WOLFRAM);
    Path importing = way.write(folder.resolve("my files/main.m"), "<< prices.wl\n");
    Path endymion = way.write(folder.resolve("my files/prices.EDY"), ENDYMION);

    assertThat(run(wolfram, LoadOptions.defaults()))
        .containsExactly("{7, \"é\"}")
        .isEqualTo(run(importing, LoadOptions.defaults()))
        .isEqualTo(piped("wl", way.bytes(WOLFRAM)));
    assertThat(run(endymion, LoadOptions.defaults()))
        .containsExactly("[7, é, 1]")
        .isEqualTo(piped("edy", way.bytes(ENDYMION)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "wl|x /. a → b|arrow",
        "wl|f[x – 1]|dash",
        "wl|Print[“a”]|quote",
        "wl|Print[\"a”]|quote",
        "wl|<< “a.wl”|quote",
        "wl|f’[x]|quote",
        "edy|f(x) := x − 1|dash",
        "edy|print(“a”)|quote",
        "edy|print(\"a”)|quote",
        "edy|if x ≤ 1 then 2|sign"
      })
  void aTypographicCharacterIsNamed(String language, String text, String kind) {
    assertThat(Scripts.read(language, text).getLeft().head().toString())
        .contains("a typographic " + kind);
  }

  @Test
  void aStringKeepsItsTypographyAndItsSpaces() {
    String text = "“a” – b\u00A0→\u00A0c";
    assertThat(piped("wl", ("Print[\"" + text + "\"]").getBytes(UTF_8))).containsExactly(text);
    assertThat(piped("edy", ("\"" + text + "\"").getBytes(UTF_8))).containsExactly(text);
  }

  @Test
  void aLongStatementOnInputEndsWhereItIsComplete() {
    String wolfram =
        "Length[{(* ] *)\n"
            + "\"}\\\"\",\n".repeat(100)
            + "0}] +\n"
            + "1 +\n".repeat(40)
            + "x++\n5";
    assertThat(piped("wl", ("x = 0;\n" + wolfram).getBytes(UTF_8))).containsExactly("141", "5");
    String endymion = "addn(/* ) */\n" + "1,\n".repeat(100) + "0)\n5";
    assertThat(piped("edy", endymion.getBytes(UTF_8))).containsExactly("100", "5");
  }

  @Test
  void getReadsOnlyProgramsAndOnlyWhereItMay(@TempDir Path folder) throws IOException {
    Path inside = Files.createDirectory(folder.resolve("inside"));
    Files.writeString(folder.resolve("outer.wl"), "outer");
    Files.writeString(inside.resolve("inner.wl"), "inner");
    Files.writeString(inside.resolve("notes.txt"), "notes");
    Path main =
        Files.writeString(
            inside.resolve("main.wl"), "<< inner.wl\nGet[\"../\" <> \"outer.wl\"]\n<< notes.txt");
    String noProgram = "error: cannot read notes.txt: only a .wl or .m file can be imported";
    LoadOptions free = LoadOptions.defaults();

    assertThat(run(main, free)).containsExactly("inner", "outer", noProgram);
    assertThat(run(main, free.withAllowIo(true))).containsExactly("inner", "outer", "notes");
    assertThat(run(main, free.withImportsConfinedTo(List.of(inside))))
        .containsExactly(
            "inner",
            "error: cannot read ../outer.wl: it is outside the folders to which imports are confined",
            noProgram);
  }

  @Provide
  Arbitrary<String> damaged() {
    return Damage.to(WOLFRAM, ENDYMION);
  }

  @Property(seed = "1", tries = 600)
  void damagedTextEndsInResultsOrDiagnostics(@ForAll("damaged") String text) {
    for (String language : List.of("wl", "edy")) {
      Damage.assertLoadsOrIsRefused(language, text)
          .forEach(script -> assertEnds((Executable) script, text));
    }
  }

  @Property(seed = "2", tries = 400)
  void aSenselessProgramEndsInResultsOrDiagnostics(@ForAll long seed) {
    for (String language : List.of("wl", "edy")) {
      String text = RandomPrograms.of(language, new Random(seed));
      assertEnds(Sessions.load(language, text), text);
    }
  }

  private static void assertEnds(Executable script, String text) {
    assertThat(Sessions.run(script, FEW_STEPS)).as(text).noneMatch(line -> line.startsWith("TIME"));
  }
}
