package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void conditionsCompareNormalForms() {
    assertThat(Texts.answer(Texts.script("rec", Texts.REC), "plus(s(zero); plus(zero, s(zero)))"))
        .isEqualTo("s(s(zero))");
  }

  @Test
  void anOperatorMayBeNamedIf() {
    Script script =
        Texts.script(
            "rec",
            """
            REC-SPEC If SORTS B CONS t : -> B  f : -> B OPNS if : B B B -> B VARS X Y : B RULES
              if(t, X, Y) -> X
              if(X, t, Y) = Y if X = f
            END-SPEC
            """);
    assertThat(Texts.answer(script, "if(f, t, if(t, f, t))")).isEqualTo("f");
  }

  @Test
  void eachImportIsReadOnceInAnyCaseWithItsOwnVariables() throws IOException {
    write("NUMBERS.Rec", Texts.REC);
    write(
        "left.rec",
        "REC-SPEC Left : numbers OPNS id : Bool -> Bool VARS X : Bool RULES id(X) -> X END-SPEC");
    write("right.rec", "REC-SPEC Right : Numbers OPNS X : -> Nat RULES X -> s(zero) END-SPEC");
    Script script =
        Texts.loaded(Scripts.load(write("top.rec", "REC-SPEC Top : Left RIGHT END-SPEC")));
    assertThat(script.program().rules()).hasSize(4);
    assertThat(Texts.answer(script, "plus(X, X)")).isEqualTo("s(s(zero))");
    assertThat(Texts.answer(script, "id(yes)")).isEqualTo("yes");
  }

  @Test
  void aMissingImportIsLocated() throws IOException {
    write("numbers.rec", Texts.REC);
    String marked = "REC-SPEC Top : ^Numbres END-SPEC";
    var faults = Scripts.load(write("top.rec", marked.replace("^", ""))).getLeft();
    Texts.assertLocated(faults.head(), marked, "numbers.rec");
  }

  @Test
  void aCycleOfImportsIsLocated() throws IOException {
    String marked = "REC-SPEC B : ^A END-SPEC";
    write("b.rec", marked.replace("^", ""));
    var faults = Scripts.load(write("a.rec", "REC-SPEC A : B END-SPEC")).getLeft();
    Texts.assertLocated(faults.head(), marked, "a.rec -> b.rec -> a.rec");
  }

  @Test
  void onlyStrictLoadingRefusesOrderedRules() {
    var strict = LoadOptions.defaults().withStrict(true);
    assertThat(Scripts.read(Source.of("n.rec", Texts.REC), strict).getLeft().mkString())
        .contains("restriction 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          REC-SPEC         | ^SPEC                 | expected 'REC-SPEC'
          s : Nat -> Nat   | s : ^Nta -> Nat       | write Nat
          s : Nat -> Nat   | s : Nat^              | expected '->'
          yes : -> Bool    | ^zero : -> Bool       | zero is declared twice
          OPNS             | ^OPS                  | write OPNS
          RULES            | ^Rules                | write RULES
          X Y : Nat        | X Y ^s : Nat          | both an operator and a variable
          -> Y if          | -> ^yes if            | must have sort Nat
          X = zero         | X = ^yes              | must have sort Nat
          X = zero         | X ^zero               | expected '=' or '<>'
          and-if           | ^and                  | expected the end of the rule
          s(plus(X, Y))    | s(plus(X, ^yes))      | argument 2 of plus must have sort Nat
          s(plus(X, Y))    | s(plus(X, Y)^         | this bracket is open
          s(zero), s(zero) | s(zero), ^X           | the symbol X is not declared
          END-SPEC         | ^CONS                 | expected the next section
          END-SPEC         | END-SPEC ^more        | expected the end of the file
          END-SPEC         | ^META                 | has no end
          """)
  void aBadProgramGetsPlaceCauseAndFix(String good, String bad, String words) {
    Texts.assertRefused("rec", Texts.REC.replace(good, bad), words);
  }
}
