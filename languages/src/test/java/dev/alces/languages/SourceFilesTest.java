package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.inputs.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourceFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(Saved.WAYS)
  void aProgramAndItsImportsAreReadHoweverTheyWereSaved(Saved way) throws IOException {
    way.write(folder.resolve("my files/numbers.EQN"), Texts.STANDARD);
    String main = "Symbols include \"numbers.eqn\"; café: 0.\nEquations café = plus(zero, 3).\n";
    Script script = Texts.loaded(Scripts.load(way.write(folder.resolve("my files/A.EQN"), main)));
    assertThat(Texts.answer(script, "größe(1, 2, café)")).isEqualTo("größe(1, 2, 3)");
    assertThat(script.program().rules().head().span().get().line()).isEqualTo(6);
  }

  @ParameterizedTest
  @MethodSource(Saved.WAYS)
  void anErrorHasTheSamePlaceHoweverItWasSaved(Saved way) throws IOException {
    Path file = way.write(folder.resolve("a.eqn"), "Symbols\n  é, ö: ?\n");
    assertThat(Scripts.load(file).getLeft().head().toString()).contains("a.eqn:2:9: error");
  }

  @Test
  void whatIsNoProgramFileIsADiagnostic() throws IOException {
    Path text = Files.writeString(folder.resolve("numbers.txt"), Texts.REC);
    assertThat(Scripts.load(text).getLeft().mkString()).contains("end the name with .eqn");
    assertThat(Scripts.load(text, LoadOptions.defaults().withLanguage("rec")).isRight()).isTrue();
    assertThat(Scripts.load(folder).getLeft().mkString()).contains("it is a folder");
    assertThat(Scripts.load(folder.resolve("number.txt")).getLeft().mkString())
        .contains("no such file", "there is " + text);
    assertThat(Scripts.read("eqm", "").getLeft().mkString()).contains("write eqn");
  }
}
