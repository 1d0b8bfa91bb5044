package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "ISO-8859-1, false",
    "windows-1252, false"
  })
  void aProgramIsReadHoweverItWasSaved(String encoding, boolean mark) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = Texts.STANDARD.replace("\n", lineEnd).replace("  ", "\u00A0\t");
      Path file = folder.resolve("SAVED.EQN");
      Files.write(file, ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
      Script script = Texts.loaded(Scripts.load(file));
      assertThat(Texts.answer(script, "größe(1, 2, plus(zero, 3))")).isEqualTo("größe(1, 2, 3)");
      assertThat(script.program().rules().head().span().get().line()).isEqualTo(6);
    }
  }

  @Test
  void whatIsNoProgramFileIsADiagnostic() throws IOException {
    Path text = Files.writeString(folder.resolve("numbers.txt"), Texts.REC);
    assertThat(Scripts.load(text).getLeft().mkString()).contains("end the name with .eqn");
    assertThat(Scripts.load(text, LoadOptions.defaults().withNotation("rec")).isRight()).isTrue();
    assertThat(Scripts.load(folder).getLeft().mkString()).contains("it is a folder");
    assertThat(Scripts.load(folder.resolve("number.txt")).getLeft().mkString())
        .contains("no such file", "there is " + text);
    assertThat(Scripts.read("eqm", "").getLeft().mkString()).contains("write eqn");
  }
}
