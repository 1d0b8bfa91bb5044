package dev.alces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfinementTest {
  @TempDir Path folder;

  @Test
  void importsComeOnlyFromTheProgramsFolderAndTheLibraries() throws IOException {
    Path home = Files.createDirectory(folder.resolve("home"));
    Path other = Files.createDirectory(folder.resolve("other"));
    Files.writeString(home.resolve("near.wl"), "x = 1;");
    Files.writeString(other.resolve("far.wl"), "x = 2;");
    Path main = home.resolve("main.wl");
    String near = "Get[\"near.wl\"];\nx";
    String far = "Get[\"../other/far.wl\"];\nx";
    assertThat(Transcript.of("run", main, far).out()).isEqualTo("2\n");
    assertThat(Transcript.of("run", main, near, "--confine-imports").out()).isEqualTo("1\n");
    Transcript refused = Transcript.of("run", main, far, "--confine-imports");
    assertThat(refused.err()).contains("far.wl");
    assertThat(refused.out()).doesNotContain("2");
    assertThat(Transcript.of("run", main, far, "--confine-imports", "-l" + other).out())
        .isEqualTo("2\n");
  }
}
