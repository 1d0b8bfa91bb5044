package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.assertRefused;
import static dev.alces.languages.internal.elan.Programs.importing;
import static dev.alces.languages.internal.elan.Programs.load;
import static dev.alces.languages.internal.elan.Programs.loaded;
import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.LoadOptions;
import dev.alces.languages.Scripts;
import dev.alces.languages.internal.elan.text.Strings;
import dev.alces.languages.internal.session.Executable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that would not end, or would not fit. A {@code ^} marks the place of the refusal. */
class HardInputsTest {
  private static final String HEAD =
      """
      import global string strat[t]; end sort t; end
      operators global a : t; p(@,@) : (t t) t; @ # @ : (t t) t; loop(@) : (int) bool; tree(@) : (int) t; grow(@) : (string) int; end
      rules for bool n : int; global [] loop(n) => loop(n + 1) if n >= 0 end [] loop(n) => loop(0 - n * n) if n < 0 end end
      rules for int s : string; global [] grow(s) => grow(s + s) if strlen(s) > 0 end end
      rules for t n : int; x : t; global [] tree(0) => a end [] tree(n) => p(x, x) where x := () tree(n - 1) end end
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '§',
      textBlock =
          """
      operators global { ^{ c : t; }~3000 }~3000 end ==> expand to too much text
      operators global ^{ c_I : t; }_I=0...999999999999999999 end ==> expand to too much text
      sort ^s_1;...;s_999999999; end ==> expand to too much text
      sort ^t~99999999 end ==> expand to too much text
      sort t~(4294967296 * 4294967296^) end ==> too large
      sort FOR EACH ^x:t SUCH THAT x:=() tree(80) :{ } end ==> expand to too much text
      sort IF ^loop(0) :{ } end ==> too many steps
          sort IF ^loop(-2) :{ } end ==> a product is too large
      sort FOR EACH ^x:t SUCH THAT x:=[iterate*(id)] a :{ } end ==> too many steps
      """)
  void anExpansionIsBounded(String text, String words) {
    assertRefused(HEAD + text, words);
  }

  @Test
  void nestingIsBoundedWithinASmallStack() throws Exception {
    String rule = "rules for t global [r] a => a ";
    var task =
        new FutureTask<>(
            () -> {
              String each = "FOR EACH n:int SUCH THAT n:=() ";
              assertRefused(
                  HEAD + "sort " + each.repeat(8) + "^" + each.repeat(9000),
                  "within too many others");
              assertRefused(
                  HEAD + "sort " + "s[".repeat(17) + "^" + "s[".repeat(9000), "nests too deeply");
              assertRefused(
                  HEAD + rule + "choose try ".repeat(16) + "^" + "choose try ".repeat(9000),
                  "nests too deeply");
              assertRefused(
                  HEAD + "rules for t ".repeat(16) + "^" + "rules for t ".repeat(9000),
                  "nests too deeply");
              for (int i = 1; i < 300; i++) {
                Files.writeString(
                    folder.resolve("m" + i + ".eln"),
                    "module m%d import global m%d; end end".formatted(i, i + 1));
              }
              String deepest =
                  rule
                      + "choose try ".repeat(16)
                      + "if "
                      + each.repeat(8)
                      + "1"
                      + " :{ n }".repeat(8)
                      + " > 0"
                      + " end".repeat(18);
              return run(
                  loaded(
                      load(
                          folder,
                          LoadOptions.defaults(),
                          "m.eln",
                          "module m import m1; end end",
                          "m300.eln",
                          "module m300 " + HEAD + deepest + " end")),
                  "[r](a)");
            });
    new Thread(null, task, "small", 192 * 1024).start();
    assertThat(task.get()).isEqualTo("a");
  }

  @Test
  void importsThatBranchAreBounded() throws IOException {
    for (int i = 1; i < 15; i++) {
      Files.writeString(
          folder.resolve("m" + i + ".eln"),
          "module m%d[X] import m%2$d[a[X]] m%2$d[b[X]]; end end".formatted(i, i + 1));
    }
    Files.writeString(folder.resolve("m15.eln"), "module m15[X] end");
    assertThat(refusal("m.eln", "module m import m1[t]; end end"))
        .containsPattern("m\\d+.eln:1:\\d+: error: the program has too many modules");
  }

  @Test
  void ambiguityIsBoundedInAQueryAndOverAProgram() {

    String head = "sort t; end operators global a : t; @ # @ : (t t) t; @ % @ : (t t) t; end ";
    assertThat(run(module(head), "a # a % ".repeat(2000) + "a"))
        .contains("<query>:1:", "too many readings");
    var many =
        Scripts.read(
            "elan",
            "module m " + head + "rules for t global {[r] a => {a # a %}~70 a end}~500 end end");
    assertThat(many.getLeft().head().toString()).contains("<text>:1:", "too many readings");
  }

  @Test
  void aStringThatDoublesStopsTheRun() {
    Executable script = module(HEAD);
    assertThat(
            script.program().run().normalize(script.parse("grow(\"a\")").get()).getLeft().cause())
        .contains("a string is too long");
  }

  @Test
  void aCheckThatDoesNotEndRefusesItsQuery() throws IOException {
    Executable script =
        loaded(
            load(
                folder,
                LoadOptions.defaults(),
                "d.lgi",
                "LPL d description query of sort int result of sort int import m check with loop(query) start with () query end",
                "m.eln",
                "module m " + HEAD + " end"));
    assertThat(run(script, "1")).contains("<query>:1:1: error", "too many steps");
  }

  @Test
  void aConfinedProgramHasOnlyItsFolderAndNoStreams() throws IOException {
    Path inside = Files.createDirectory(folder.resolve("inside"));
    Path outside = Files.writeString(folder.resolve("n.eln"), "module n end");
    Files.createSymbolicLink(inside.resolve("n.eln"), outside);
    LoadOptions confined = LoadOptions.defaults().withImportsConfinedTo(List.of(inside));
    String importing = "module m import n; end end";
    assertThat(load(inside, LoadOptions.defaults(), "m.eln", importing).isRight()).isTrue();
    assertThat(load(inside, confined, "m.eln", importing).getLeft().head().toString())
        .contains("there is no module n", "confined");

    Executable script =
        loaded(load(inside, confined, "m.eln", "module m import global IO[int]; end end"));
    assertThat(run(script, "getc(stdin)")).contains("a confined program may not use stdin");
    assertThat(run(script, "write(stdout, 1)")).contains("may not use stdout");
  }

  @Test
  void neitherAnAliasNorTheLoaderOpensAFileUnlessAllowed() throws IOException {
    Path file = folder.resolve("made");
    String arguments = "(" + Strings.quoted(file.toString()) + ", \"w\")";
    String head = "import global stdio; end ";
    assertRefused(head + "sort IF iserr(^open" + arguments + ") :{ } end", "not allowed");
    Executable script =
        module(head + "operators global o(@,@) : (string string) File alias open(@,@):; end");
    assertThat(run(script, "o" + arguments)).contains("not allowed");
    assertThat(file).doesNotExist();
  }

  @Test
  void aProgramsTokensNameNoPrimitiveInTheLibrary() throws IOException {
    assertThat(
            refusal(
                "m.eln",
                "module m import termCommons[Ops,Vars]; end end",
                "Ops.eln",
                """
        module Ops import global sigSyntax list[pair[identifier,int]]; end operators global Ops : list[pair[identifier,int]]; end
        rules for list[pair[identifier,int]] global [] Ops => nil end end end
        """,
                "Vars.eln",
                """
        module Vars import global sigSyntax list[identifier]; end
        operators global Vars : list[identifier]; v ':' variable code strlen ';' w : identifier; end
        rules for list[identifier] global [] Vars => cons(v : variable code strlen ; w, nil) end end end
        """))
        .contains("`code` is not supported");
  }

  private String refusal(String... files) throws IOException {
    return load(folder, LoadOptions.defaults(), files).getLeft().head().toString();
  }
}
