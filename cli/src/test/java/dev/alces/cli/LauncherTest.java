package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a checkout of its own, with scripts in place of Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >>builds; echo chatter; cat >/dev/null
      [ ! -e broken ] && echo jar >cli/target/alces.jar
      """;

  private static final String JAVA = "printf '[%s]' \"$@\"; cat";

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String file : List.of("alces", "cli/src/launcher/build.sh")) {
      executable(checkout.resolve(file), Files.readString(Path.of("..", file)));
    }
    executable(folder.resolve("jdk/bin/java"), "#!/bin/sh\n" + JAVA);
    executable(folder.resolve("jdk/bin/mvn"), "#!/bin/sh\n" + MAVEN);
    source = Files.createDirectories(checkout.resolve("kernel/src/main/java")).resolve("A.java");
    Files.writeString(source, "");
    Files.createSymbolicLink(folder.resolve("jdk/link"), Path.of("../my checkout/alces"));
  }

  private static void executable(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Process start(String options) throws IOException {
    var builder =
        new ProcessBuilder("sh", "jdk/link", "run", "a b", "*").directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.merge("PATH", folder.resolve("jdk/bin").toString(), (old, bin) -> bin + ":" + old);
    environment.put("ALCES_OPTS", options);
    environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    builder.redirectInput(Files.writeString(folder.resolve("input"), "typed").toFile());
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void twoAtOnceBuildOnceAndKeepTheirStreams() throws IOException {
    for (Process process : List.of(start(""), start(""))) {
      assertThat(output(process)).startsWith("[-XX:").endsWith("Main][run][a b][*]typed");
    }
    assertThat(output(start(""))).contains("[-XX:+UseSerialGC]");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aNewerSourceOrAFailedBuildMeansAnotherBuild() throws Exception {
    assertThat(start("").waitFor()).isZero();
    FileTime built = Files.getLastModifiedTime(checkout.resolve("cli/target/alces.jar"));
    Files.setLastModifiedTime(source, FileTime.from(built.toInstant().plusSeconds(1)));
    Path broken = Files.createFile(checkout.resolve("broken"));
    assertThat(start("").waitFor()).isEqualTo(2);
    Files.delete(broken);
    Files.setLastModifiedTime(source, built);
    assertThat(start("").waitFor()).isZero();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void theUsersOptionsComeLastAndMayChooseTheCollector() throws IOException {
    assertThat(output(start("-XX:+UseG1GC -Xmx1g")))
        .contains("[-XX:+UseG1GC][-Xmx1g][-cp]")
        .doesNotContain("Serial");
  }
}
