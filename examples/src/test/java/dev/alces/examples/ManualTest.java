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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs what the manual shows. In a {@code console} block, each {@code $ ./alces} line must print
 * the lines under it, on either stream; it may stand between {@code echo TEXT |} and {@code | head
 * -c N}. A block marked with the name of a notation must be a program in it.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private static List<String> blocks(String kind) throws IOException {
    List<Path> pages;
    try (var docs = Files.list(Path.of("docs"))) {
      pages = List.ofAll(docs).filter(page -> page.toString().endsWith(".md")).sorted();
    }
    List<String> blocks = List.empty();
    for (Path page : pages.prepend(Path.of("README.md"))) {
      var found = BLOCK.matcher(Files.readString(page).replace("\r", "")).results();
      blocks =
          blocks.appendAll(
              found.filter(b -> b.group(1).equals(kind)).map(b -> b.group(2)).toList());
    }
    return blocks;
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
  @ValueSource(strings = {"eqn", "rec", "elan"})
  void aListingIsAProgram(String notation) throws IOException {
    assertThat(blocks(notation))
        .isNotEmpty()
        .allSatisfy(
            text ->
                assertThat(Scripts.read(notation, text).swap().getOrElse(List.empty())).isEmpty());
  }

  private static List<String> lines(String text) {
    return List.ofAll(text.lines().map(String::stripTrailing));
  }
}
