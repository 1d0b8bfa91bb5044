package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a symbolic link takes a privilege")
class ConfinementTest {
  @TempDir Path folder;
  private Path inside;
  private Path outside;

  @BeforeEach
  void makeFiles() throws IOException {
    inside = Files.createDirectories(folder.resolve("in/sub")).getParent();
    outside = Files.createDirectory(folder.resolve("in-not"));
    Files.writeString(inside.resolve("sub/open.eqn"), Texts.STANDARD);
    Files.writeString(outside.resolve("secret.eqn"), Texts.STANDARD);
    Files.createSymbolicLink(inside.resolve("door"), outside);
    Files.createSymbolicLink(inside.resolve("link.EQN"), outside.resolve("secret.eqn"));
    Files.createSymbolicLink(inside.resolve("broken.eqn"), outside.resolve("none.eqn"));
    Files.createSymbolicLink(inside.resolve("near.eqn"), inside.resolve("sub/open.eqn"));
  }

  private Either<List<Diagnostic>, Script> load(String name, String text, Path... allowed)
      throws IOException {
    return Scripts.load(
        Files.writeString(inside.resolve(name), text),
        LoadOptions.defaults().withImportsConfinedTo(List.of(allowed)));
  }

  private Either<List<Diagnostic>, Script> including(String name, Path... allowed)
      throws IOException {
    return load("main.eqn", "Symbols include \"" + name + "\"; a: 0. Equations a = zero.", allowed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sub/open.eqn", "near.eqn", "../in/sub/./open.eqn", "IN/sub/open.eqn"})
  void aFileInsideIsRead(String name) throws IOException {
    Texts.loaded(including(name.replace("IN", inside.toString()), inside));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../in-not/secret.eqn",
        "../in-not/secre.eqn",
        "OUT/secret.eqn",
        "door/secret.eqn",
        "door/secre.eqn",
        "link.EQN",
        "link.eqn",
        "broken.eqn",
        "sub/../../in-not/secret.eqn",
        "."
      })
  void aFileOutsideIsRefusedWhetherItExistsOrNot(String name) throws IOException {
    Diagnostic fault =
        including(name.replace("OUT", outside.toString()), inside).getLeft().single();
    assertThat(fault.cause()).endsWith("outside the folders to which imports are confined");
    assertThat(fault.at()).isNotEmpty();
  }

  @Test
  void theFoldersMayBeSeveralOrNoneOrLinks() throws IOException {
    Texts.loaded(including("link.eqn", inside, outside));
    Texts.loaded(including("door/secret.eqn", inside.resolve("door")));
    assertThat(including("sub/open.eqn").getLeft().mkString()).contains("confined");
  }

  @Test
  void theProgramMayBeReachedThroughALink() throws IOException {
    Texts.loaded(including("near.eqn", inside));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), inside);
    var options = LoadOptions.defaults().withImportsConfinedTo(inside);
    Texts.loaded(Scripts.load(alias.resolve("main.eqn"), options));
  }

  @Test
  void theManualsExampleRuns() throws IOException {
    Path uploads = inside;
    Files.writeString(uploads.resolve("theirs.eqn"), "Symbols include \"near.eqn\". Equations.");
    String query = "plus(zero, 3)";
    LoadOptions confined = LoadOptions.defaults().withImportsConfinedTo(List.of(uploads));
    Script script = Scripts.load(uploads.resolve("theirs.eqn"), confined).get();

    RunOptions bounded =
        RunOptions.defaults().withMaxSteps(10_000_000).withTimeout(Duration.ofSeconds(5));
    Either<Stop, Term> answer = script.program().run(bounded).normalize(script.parse(query).get());
    assertThat(script.print(answer.get())).isEqualTo("3");
  }

  @Test
  void aSingleFolderIsNotTakenForItsParts() {
    assertThat(LoadOptions.defaults().withImportsConfinedTo(inside).importsConfinedTo())
        .containsExactly(List.of(inside));
  }

  @Test
  void recAndElanImportsAreConfinedToo() throws IOException {
    Path rec = Files.writeString(outside.resolve("numbers.rec"), Texts.REC);
    Files.createSymbolicLink(inside.resolve("numbers.rec"), rec);
    String importer = "REC-SPEC Main : Numbers END-SPEC";
    assertThat(load("main.rec", importer, inside).getLeft().mkString()).contains("confined");
    Texts.loaded(load("main.rec", importer, folder));

    Path eln = Files.writeString(outside.resolve("far.eln"), "module far sort s; end end");
    Files.createSymbolicLink(inside.resolve("far.eln"), eln);
    String module = "module main import global far int; end end";
    assertThat(load("main.eln", module, inside).getLeft().mkString()).contains("no module far");
    Texts.loaded(load("main.eln", module, folder));
  }

  @Test
  void furtherModulesOfAnElanScriptHeedTheirOwnOptions() throws IOException {
    Script host =
        Texts.loaded(
            Scripts.load(Files.writeString(outside.resolve("host.eln"), "module host end")));
    Files.writeString(outside.resolve("secret.eln"), "module secret end");
    Path theirs =
        Files.writeString(
            inside.resolve("theirs.eln"), "module theirs import global secret; end end");
    LoadOptions confined = LoadOptions.defaults().withImportsConfinedTo(inside);
    assertThat(Scripts.withStrategies(host, theirs, LoadOptions.defaults()).isRight()).isTrue();
    assertThat(Scripts.withStrategies(host, theirs, confined).getLeft().head().cause())
        .contains("secret");
  }

  @Test
  void everyLanguageImportsFromTheLibraries() throws IOException {
    Files.writeString(outside.resolve("numbers.rec"), Texts.REC);
    LoadOptions options =
        LoadOptions.defaults().withImportsConfinedTo(inside).withLibraries(outside);
    Path eqn =
        Files.writeString(
            inside.resolve("a.eqn"), "Symbols include \"secret.eqn\"; a: 0. Equations a = zero.");
    Path rec =
        Files.writeString(
            inside.resolve("a.rec"),
            "REC-SPEC A : Numbers\nSORTS\nCONS\nOPNS\nVARS\nRULES\nEND-SPEC\n");
    for (Path file : List.of(eqn, rec)) {
      assertThat(Scripts.load(file).isLeft()).isTrue();
      assertThat(Texts.answer(Texts.loaded(Scripts.load(file, options)), "plus(zero, zero)"))
          .isEqualTo("zero");
    }
  }
}
