package dev.alces.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.cli.Main;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs what the manual shows. In a {@code console} block, each {@code $ ./alces} line must print
 * the lines under it, on either stream; it may stand between {@code echo TEXT |} and {@code | head
 * -c N}. A block marked with the name of a notation must be a program in it.
 */
class ManualTest {
  private static final List<String> SOURCES =
      List.of("examples/src", "howl-matcher/src/test", "languages/src/test", "strategies/src/test");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private static List<String> blocks(String kind) throws IOException {
    return Page.all().flatMap(page -> page.blocks(kind));
  }

  static List<String> transcripts() throws IOException {
    return blocks("console").flatMap(block -> List.of(block.split("(?m)^\\$ ", -1)).tail());
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void aCommandPrintsWhatIsShown(String transcript) {
    int lineEnd = transcript.indexOf('\n');
    List<String> words =
        List.ofAll(
            WORD.matcher(transcript.substring(0, lineEnd))
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1)));
    String input = words.head().equals("echo") ? words.get(1) + "\n" : "";
    List<String> command = words.dropUntil("./alces"::equals).tail();
    int most = command.contains("|") ? Integer.parseInt(command.last()) : Integer.MAX_VALUE;
    var shown = new ByteArrayOutputStream();
    var pipe =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            if (shown.size() == most) {
              throw new IOException("Broken pipe");
            }
            shown.write(b);
          }
        };
    Main.run(
        command.takeUntil("|"::equals),
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        pipe,
        shown);
    assertThat(lines(shown.toString(UTF_8))).isEqualTo(lines(transcript.substring(lineEnd + 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eqn", "rec", "elan", "wl"})
  void aListingIsAProgram(String notation) throws IOException {
    assertThat(blocks(notation))
        .isNotEmpty()
        .allSatisfy(
            text ->
                assertThat(Scripts.read(notation, text).swap().getOrElse(List.empty())).isEmpty());
  }

  /** So each is compiled and run. White space may differ. */
  @Test
  void aJavaListingIsPartOfAnExampleOrATest() throws IOException {
    var sources = new StringBuilder();
    for (String folder : SOURCES) {
      try (var files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          sources.append(withoutSpace(Files.readString(file)));
        }
      }
    }
    assertThat(blocks("java")).isNotEmpty();
    assertThat(blocks("java").filter(code -> sources.indexOf(withoutSpace(code)) < 0)).isEmpty();
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s", "");
  }

  private static List<String> lines(String text) {
    return List.ofAll(text.lines().map(String::stripTrailing));
  }
}
