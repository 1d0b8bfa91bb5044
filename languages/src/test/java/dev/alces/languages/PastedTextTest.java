package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Sources;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that has been through a word processor, a web page or another system's file names. */
class PastedTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "eqn | Symbols include ^“a.eqn”.                         | quote: type \"",
        "eqn | Symbols f: 0. Equations f ^→ f.                    | arrow: type ->",
        "eqn | Symbols f: 0. Equations f = ^−1.                   | dash: type -",
        "eqn | Symbols f^’: 0.                                    | quote: type '",
        "eqn | Notation lambda. Symbols f: 0. Equations f = ^–1.  | dash: type -",
        "rec | ^REC–SPEC A                                        | dash: type -",
        "rec | REC-SPEC A SORTS N CONS z : ^→ N                   | arrow: type ->",
        "rec | REC-SPEC A SORTS N CONS z : -> N RULES z ^–> z     | dash: type -",
        "rec | REC-SPEC A SORTS N CONS z : -> N EVAL z END^‑SPEC  | dash: type -",
        "rec | REC-SPEC A SORTS N OPNS z : -> N RULES z -> z if z = z ^and–if z = z | dash: type -"
      })
  void aTypographicCharacterIsNamed(String language, String marked, String words) {
    var faults = Scripts.read(language, marked.replace("^", "")).getLeft();
    Texts.assertLocated(faults.last(), marked, "a typographic " + words);
  }

  @Test
  void jsonTakesOddSpacesAndNamesOddQuotes() {
    assertThat(Json.read("{\u00A0\"string\":\u202F\"\\\"\u00A0\"}").get())
        .isEqualTo(Literal.of("\"\u00A0"));
    Texts.assertLocated(Json.read("{“symbol”: 1}").getLeft(), "{^", "typographic quote");
    Texts.assertLocated(Json.read("{\"symbol\": “a”}").getLeft(), "{'symbol': ^", "typographic");
  }

  @Test
  void jsonKeepsAccentsAsTheyAre() {
    Term term = Symbol.of("é").apply(Literal.of("e\u0301"));
    String clean = Sources.admit(Source.of("line", Json.write(term))).text();
    assertThat(Json.read(clean).get()).isEqualTo(term);
  }

  @Test
  void aNameIsTheSameHoweverItsAccentsAreWritten() {
    Script script = Texts.script("eqn", "Symbols cafe\u0301, b: 0. Equations café = b.");
    assertThat(Texts.answer(script, "cafe\u0301")).isEqualTo("b");
    assertThat(script.parse("cafe\u0301 ?").getLeft().at().get().column()).isEqualTo(6);
  }

  @Test
  void anImportIsFoundHoweverItsAccentsAreWritten(@TempDir Path folder) throws IOException {
    Path library = Files.createDirectory(named(folder, "e%CC%81te%CC%81"));
    Files.writeString(named(library, "nume%CC%80ros.eqn"), "another accent");
    Files.writeString(named(library, "nume%CC%81ros.Eqn"), Texts.STANDARD);
    Files.writeString(named(library, "nume%CC%81ros.REC"), Texts.REC);
    String eqn = "Symbols include \"été/numéros.eqn\". Equations.";
    Texts.loaded(Scripts.load(Files.writeString(folder.resolve("a.eqn"), eqn)));
    String rec = "REC-SPEC A : Numéros END-SPEC";
    Texts.loaded(Scripts.load(Files.writeString(library.resolve("a.rec"), rec)));
  }

  /** A file whose name is given in bytes, so that it can be made in any locale. */
  private static Path named(Path folder, String escaped) {
    return Path.of(URI.create(folder.toUri() + escaped));
  }
}
