package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scripts that are shipped, and the manual, know the options that the command has. */
class ShellCompletionTest {
  private static final Path SHIPPED = Path.of("src", "completion");

  @Test
  void theShippedScriptsFollowTheOptions() throws IOException {
    Path fresh = Files.createDirectories(Path.of("target", "completion"));
    Map<String, String> scripts =
        Map.of(
            "alces.bash", ShellCompletion.bash(),
            "_alces", ShellCompletion.zsh(),
            "alces.fish", ShellCompletion.fish());
    for (var script : scripts.entrySet()) {
      Files.writeString(fresh.resolve(script.getKey()), script.getValue());
    }
    for (String name : scripts.keySet()) {
      assertThat(SHIPPED.resolve(name))
          .as("after a change of the options, copy cli/target/completion over cli/src/completion")
          .hasSameTextualContentAs(fresh.resolve(name));
    }
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "command.md"));
    for (Command command : Main.COMMANDS) {
      assertThat(manual)
          .contains("`alces " + command.name())
          .contains(command.flags().map(flag -> "`" + flag.name()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ex, explain expand export",
    "run --j, --jobs",
    "run x.eqn --eval i, innermost",
    "run --lang = e, eqn elan edy",
    "graph --format s, svg",
    "check --j, ''",
    "run --stats x, ''"
  })
  void bashOffersWhatMayFollow(String typed, String offered) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
    String script =
        ". src/completion/alces.bash; COMP_WORDS=(alces \"$@\"); COMP_CWORD=$#; _alces;"
            + " echo \"${COMPREPLY[*]}\"";
    List<String> words =
        List.of("/bin/bash", "-c", script, "bash").appendAll(List.of(typed.split(" ", -1)));
    Process bash = new ProcessBuilder(words.asJava()).redirectErrorStream(true).start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(offered);
    assertThat(bash.waitFor()).isZero();
  }
}
