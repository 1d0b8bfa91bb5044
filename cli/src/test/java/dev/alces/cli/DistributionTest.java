package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that the build has just made, unpacked elsewhere and run on a real JVM. */
@Tag("distribution")
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "alces.version", matches = ".+")
class DistributionTest {
  private static final String VERSION = System.getProperty("alces.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = folder.resolve("my tools/alces-" + VERSION);
    shell(
        """
        mkdir 'my tools' && tar -xzf "$ARCHIVE" -C 'my tools' && ln -s 'my tools'/*/bin/alces link
        """);
  }

  /** The cache links to the JVM, which JUnit would warn of when it clears the folder. */
  @AfterAll
  static void dropCache() throws Exception {
    shell("rm -rf .cache");
  }

  /** What the script prints on both streams, in the C locale and with a home of its own. */
  private static String shell(String script) throws Exception {
    Path file = Files.writeString(folder.resolve("script"), script);
    var builder = new ProcessBuilder("sh", "-e", file.toString()).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.put("HOME", folder.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put(
        "ARCHIVE", Path.of("target/alces-" + VERSION + ".tar.gz").toAbsolutePath().toString());
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void itHoldsOneFolderWithAllThatAUserNeeds() throws IOException {
    try (var unpacked = Files.list(home.getParent())) {
      assertThat(unpacked).containsExactly(home);
    }
    assertThat(home.resolve("bin/alces.cmd")).content().startsWith("@echo off\r\n");
    assertThat(home.resolve("docs/install.md")).isRegularFile();
    assertThat(home.resolve("examples/target")).doesNotExist();
  }

  @Test
  void itRunsThroughALinkWithAccentsAndWithoutAWarning() throws Exception {
    String script =
        """
        ./link --version
        echo 'f[x_] := {x, x}' >été.wl
        ./link run été.wl -e 'f["à b"]'
        rm été.wl
        """;
    assertThat(shell(script)).isEqualTo("alces " + VERSION + "\n{\"à b\", \"à b\"}\n");
  }

  @Test
  void theEngineComesFromTheClassArchive() throws Exception {
    String script =
        """
        ALCES_OPTS=-Xlog:class+load ./link run 'my tools'/*/examples/rec/naturals.rec
        """;
    assertThat(shell(script)).contains("dev.alces.kernel.Program source: shared objects file");
  }

  @Test
  void eachBundledLibraryHasItsNotice() throws IOException {
    List<String> noticed =
        Files.readAllLines(home.resolve("licenses/README.md")).stream()
            .filter(line -> line.startsWith("|") && line.contains("`"))
            .map(line -> line.split("`", -1)[1].replace('.', '/') + "/")
            .toList();
    try (var jar = new ZipFile(home.resolve("lib/alces.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("dev/alces/"))
          .filteredOn(name -> noticed.stream().noneMatch(name::contains))
          .isEmpty();
    }
  }
}
