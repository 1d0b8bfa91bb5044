package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two shell launchers, in folders of their own, with scripts in place of Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo build >>builds; echo chatter; cat >/dev/null
      [ ! -e broken ] && echo jar >cli/target/alces.jar
      """;

  private static final String JAVA =
      """
      here=${0%/*}
      case $* in
        -fullversion) printf 'openjdk full version "%s"' "$(cat "$here/version")" ;;
        *-Xshare:dump*)
          echo dump >>"$here/dumps"
          for word; do case $word in *ArchiveFile=*) echo classes >"${word#*=}" ;; esac; done ;;
        *) printf '[%s]' "$@"; cat ;;
      esac
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    executable(checkout.resolve("alces"), Files.readString(Path.of("../alces")));
    executable(
        folder.resolve("opt/bin/alces"), Files.readString(Path.of("src/launcher/bin/alces")));
    for (String file : List.of("launch.sh", "archive.sh", "build.sh")) {
      String text = Files.readString(Path.of("src/launcher", file));
      executable(checkout.resolve("cli/src/launcher").resolve(file), text);
      executable(folder.resolve("opt/lib").resolve(file), text);
    }
    Files.writeString(folder.resolve("opt/lib/alces.jar"), "jar");
    executable(folder.resolve("jdk/bin/java"), "#!/bin/sh\n" + JAVA);
    executable(folder.resolve("jdk/bin/mvn"), "#!/bin/sh\n" + MAVEN);
    Files.writeString(folder.resolve("jdk/bin/version"), "17.0.1");
    source = Files.createDirectories(checkout.resolve("kernel/src/main/java")).resolve("A.java");
    Files.writeString(source, "");
    Files.createSymbolicLink(folder.resolve("jdk/link"), Path.of("../my checkout/alces"));
  }

  private static void executable(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Process start(String options) throws IOException {
    return start("jdk/link", options);
  }

  private String unpacked() throws IOException {
    return output(start("opt/bin/alces", ""));
  }

  private Process start(String launcher, String options) throws IOException {
    var builder = new ProcessBuilder("sh", launcher, "run", "a b", "*").directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.merge("PATH", folder.resolve("jdk/bin").toString(), (old, bin) -> bin + ":" + old);
    environment.put("ALCES_OPTS", options);
    environment.put("HOME", folder.toString());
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
      assertThat(output(process)).startsWith("[@").endsWith("Main][run][a b][*]typed");
    }
    assertThat(output(start(""))).contains("collector.options]", "heap.options]", "classes.jsa]");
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
        .doesNotContain("collector.options", "heap.options");
  }

  @Test
  void theArchiveIsMadeOnceForEachJarAndJvm() throws IOException {
    for (Process process : List.of(start("opt/bin/alces", ""), start("opt/bin/alces", ""))) {
      assertThat(output(process)).endsWith("Main][run][a b][*]typed");
    }
    assertThat(unpacked()).contains("classes.jsa]");
    assertThat(folder.resolve("jdk/bin/dumps")).content().hasLineCount(1);

    // A package manager may well install a file that is older than the one it replaces.
    for (String file : List.of("opt/lib/alces.jar", "jdk/bin/java")) {
      Files.setLastModifiedTime(folder.resolve(file), FileTime.fromMillis(0));
      assertThat(unpacked()).contains("classes.jsa]");
    }
    assertThat(folder.resolve("jdk/bin/dumps")).content().hasLineCount(3);
    try (var entries = Files.list(folder.resolve(".cache/alces"))) {
      assertThat(entries).hasSize(1);
    }
    assertThat(Files.getPosixFilePermissions(folder.resolve(".cache/alces")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void withoutACacheOfTheUsersOwnItRunsWithoutAnArchive() throws IOException {
    Path cache = Files.writeString(folder.resolve(".cache"), "not a folder");
    assertThat(unpacked()).endsWith("typed").doesNotContain("classes.jsa");

    Files.delete(cache);
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.createSymbolicLink(Files.createDirectory(cache).resolve("alces"), elsewhere);
    assertThat(unpacked()).endsWith("typed").doesNotContain("classes.jsa");
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void aJvmThatIsTooOldIsRefused() throws Exception {
    for (String version : List.of("1.8.0_402", "11.0.2+9", "16+36")) {
      Files.writeString(folder.resolve("jdk/bin/version"), version);
      assertThat(start("opt/bin/alces", "").waitFor()).as(version).isEqualTo(2);
    }
  }
}
