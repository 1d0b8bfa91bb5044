package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludeTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Script strictly(String text) throws IOException {
    var strict = LoadOptions.defaults().withStrict(true);
    return Texts.loaded(Scripts.load(file("main.eqn", text), strict));
  }

  @BeforeEach
  void library() throws IOException {
    file(
        "lib/lists.eqn",
        """
        Symbols nil: 0; cons: 2; head, each, f: 1; include atomic_symbols.
        For all x, y:
          head[(x . y)] = x;
          each[()] = (done);
          each[(x . y)] = (f[x] . each[y]).
        """);
    file(
        "lib/more.eqn",
        "Symbols include \"lists.eqn\" where f is g, each is all end where. Equations.");
    file("sum.eqn", "Symbols add: 2; include integer_numerals. Equations include addint.");
    file("loop.eqn", "Symbols include \"lib/../main.eqn\". Equations.");
  }

  @Test
  void eachFileHasItsOwnNotationAndVariables() throws IOException {
    Script script =
        strictly("Symbols include \"lib/lists.eqn\"; x: 1. For all head: f(head) = x(head).");
    assertThat(Texts.answer(script, "each(cons(head(cons(a, nil)), nil))"))
        .isEqualTo("cons(x(a), cons(done, nil))");
  }

  @Test
  void renamingsComposeAndAnEquationReachedTwiceIsThereOnce() throws IOException {
    Script script =
        strictly(
            """
            Symbols
              include "lib/lists.eqn", "./lib/lists.eqn";
              include "lib/more.eqn" where g is head end where;
              include "lib/lists.eqn" where each is all, f is head end where.
            Equations.
            """);
    assertThat(script.program().rules()).hasSize(5);
    assertThat(Texts.answer(script, "(each[(a)] all[((b))])")).isEqualTo("((f[a] done) (b done))");
  }

  @Test
  void namesAreReplacedAtOnceInQualificationsAndAtomsToo() throws IOException {
    file(
        "q.eqn",
        """
        Symbols a, b: 0; f, g: 1; include atomic_symbols.
        For all x, y: f(x) = hit where x is g(y) where y is a end where end where.
        """);
    Script script =
        strictly(
            "Symbols include \"q.eqn\" where a is b, b is a, hit is won end where. Equations.");
    assertThat(Texts.answer(script, "f(g(b))")).isEqualTo("won");
    assertThat(Texts.answer(script, "f(g(a))")).isEqualTo("f(g(a))");
  }

  @Test
  void aLongChainOfDiamondsIsReadOnce() throws Exception {
    int length = 600;
    file("d0.eqn", "Symbols a, b: 0. Equations a = b.");
    for (int i = 1; i <= length; i++) {
      String below = "\"d" + (i - 1) + ".eqn\"";
      file("d" + i + ".eqn", "Symbols include " + below + ", " + below + ". Equations.");
    }
    Script script =
        Texts.onSmallStack(() -> Texts.loaded(Scripts.load(folder.resolve("d" + length + ".eqn"))));
    assertThat(script.program().rules()).hasSize(1);
  }

  @Test
  void anOverlapBetweenFilesIsRefusedWithItsWitness() throws IOException {
    Path main = file("main.eqn", "Symbols include \"lib/lists.eqn\". Equations each(nil) = nil.");
    assertThat(Scripts.load(main).getLeft().mkString())
        .contains("restriction 3", "each(nil)", "main.eqn:1:44", "lists.eqn:4:3");
  }

  @Test
  void aCycleIsReportedWhereItCloses() throws IOException {
    Diagnostic fault =
        Scripts.load(file("main.eqn", "Symbols include \"loop.eqn\". Equations.")).getLeft().head();
    assertThat(fault.at().get().toString()).endsWith("loop.eqn:1:17");
    assertThat(fault.cause()).matches(".*cycle: .*main.eqn -> .*loop.eqn -> .*main.eqn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          include ^"main.eqn"                                          | form a cycle
          include ^"lib/list.eqn"                                      | there is no such file
          include ^"lib"                                               | it is a folder
          include ^"sum.eqn                                            | not closed
          include ^sum.eqn                                             | in double quotes
          include "lib/lists.eqn" where ^haed is a end where           | write head
          include "lib/more.eqn" where ^each is a end where            | has no symbol each
          include "lib/lists.eqn" where f is g, ^f is h end where      | renamed twice
          include "lib/lists.eqn" where ^f is cons end where           | cons has arity 1 here
          include "lib/lists.eqn"; ^head: 2                            | lists.eqn:1:26
          include "lib/lists.eqn"; ^done: 1                            | an atom in this equation
          include "sum.eqn", "lib/lists.eqn" where ^f is add end where | a clash of arities
          include "sum.eqn" where ^add is plus end where               | addint defines it
          a: 0. Equations include ^"sum.eqn"                           | among the symbols
          """)
  void aBadIncludeGetsPlaceCauseAndFix(String symbols, String words) throws IOException {
    String marked = "Symbols " + symbols + ". Equations.";
    Path main = file("main.eqn", marked.replace("^", ""));
    Texts.assertLocated(Scripts.load(main).getLeft().head(), marked, words);
  }
}
