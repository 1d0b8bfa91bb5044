package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.load;
import static dev.alces.languages.internal.elan.Programs.loaded;
import static dev.alces.languages.internal.elan.Programs.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Session;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports, visibility and lookup; logic descriptions, and where queries come from. */
class ModulesTest {
  private static final LoadOptions PLAIN = LoadOptions.defaults();

  @TempDir Path folder;

  @Test
  void aLabelMeansTheRulesThatItsModuleSees() throws IOException {
    Executable script =
        loaded(
            load(
                folder,
                PLAIN,
                "top.eln",
                "module top import global middle; end rules for int global [r] 0 => 5 end end end",
                "middle.eln",
                """
                module middle import global int; local bottom; end
                stratop global inside : <int> bs; end
                strategies for int implicit [] inside => r end end
                rules for int local [r] 0 => 3 end global [r] 0 => 4 end end end
                """,
                "bottom.eln",
                """
                module bottom import int; end operators global hidden : int; end
                rules for int global [r] 0 => 1 end local [r] 0 => 2 end end end
                """));
    assertThat(run(script, "[r](0) end [inside](0)")).isEqualTo("4 | 5 | 1 | 3 | 4");
    assertThat(run(script, "hidden")).contains("error", "`hidden`");
  }

  @Test
  void theProgramsFolderComesBeforeLibrariesAndTheseBeforeTheStandardOne() throws IOException {
    Path library = Files.createDirectory(folder.resolve("lib"));
    String module = "module %s sort t; end operators global %s : t; end end";
    Files.writeString(library.resolve("a.eln"), module.formatted("a", "far"));
    Files.writeString(library.resolve("int.eln"), module.formatted("int", "mine"));
    Executable script =
        loaded(
            load(
                folder,
                PLAIN.withLibraries(List.of(library)),
                "m.eln",
                "module m import a int; end end",
                "a.eln",
                module.formatted("a", "near")));
    assertThat(run(script, "near end mine")).isEqualTo("near | mine");
  }

  @Test
  void aMissingModuleNamesTheFoldersAndACycleItsModules() throws IOException {
    assertThat(
            load(folder, PLAIN, "m.eln", "module m import gone; end end")
                .getLeft()
                .head()
                .toString())
        .contains("m.eln:1:17: error", "gone.eln was sought in " + folder);
    assertThat(
            load(
                    folder,
                    PLAIN,
                    "m.eln",
                    "module m import n; end end",
                    "n.eln",
                    "module n import m; end end")
                .getLeft()
                .head()
                .toString())
        .contains("n.eln:1:17: error", "m imports n imports m");
    assertThat(
            load(
                    folder,
                    PLAIN,
                    "m.eln",
                    "module m import n[a]; end end",
                    "n.eln",
                    "module n[X] import n[p[X,X]]; end end")
                .getLeft()
                .head()
                .toString())
        .contains("n.eln:1:22: error", "ever larger");
  }

  @Test
  void checkWithTakesTheFirstReadingThatPasses() throws IOException {
    Executable script =
        loaded(
            load(
                folder,
                PLAIN,
                "m.lgi",
                """
                LPL m description query of sort e result of sort int import e
                  check with value(query) == 1 start with () 10 * value(query)
                end
                """,
                "e.eln",
                """
                module e import global int; end sort e; end
                operators global x : e; @ # @ : (e e) e; -@ : (e) e; value(@) : (e) int; end
                rules for int a, b : e; global
                  [] value(x) => 1 end  [] value(-a) => 0 end  [] value(a # b) => value(a) + value(b) end
                end end
                """));
    assertThat(run(script, "-x # x end x # -x # -x")).isEqualTo("10 | 10");
    assertThat(run(script, "-x # x # x # -x end x # -x # x")).isEqualTo("10 | 10");
    assertThat(run(script, "x # x")).contains("<query>:1:1: error", "check with");
  }

  @Test
  void queriesOnAStreamRunToTheWordEnd() {
    String input = "1 +\n2 end 3 /* the\nend */ * 4 end  5 5 end\n// none\n\"end\" end 6";
    var lines =
        new Lines(
            "<stdin>",
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new Output(new ByteArrayOutputStream(), 64));
    Session session = Programs.importing("string").start(RunOptions.defaults());
    assertThat(Programs.answers(session.queriesFrom(lines)))
        .startsWith("3 | 12 | <stdin>:3:19: error")
        .endsWith("| \"end\" | 6");
  }
}
