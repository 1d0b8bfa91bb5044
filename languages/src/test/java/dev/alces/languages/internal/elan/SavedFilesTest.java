package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.assertRefused;
import static dev.alces.languages.internal.elan.Programs.loaded;
import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Literal;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Scripts;
import dev.alces.languages.StrategyScript;
import dev.alces.languages.inputs.Damage;
import dev.alces.languages.inputs.Saved;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs and queries as people save, paste and damage them. */
class SavedFilesTest {
  private static final String DESCRIPTION =
      """
      LPL menu description // à la carte
        specification description part Plats of sort list[identifier] import sigSyntax end
        query of sort plat result of sort string import carte[Plats]
        start with () nom(query)
      end
      """;
  private static final String MODULE =
      """
      module carte[P] /* deux
        lignes */ import global string P; local list[identifier] identifier; end sort plat; end
      operators global
        FOR EACH X:identifier SUCH THAT X:=(listExtract) elem(P) :{ X : plat; }
        { thé_I : plat; }_I=1...2  @ '&' @ : (plat plat) plat assocRight;  nom(@) : (plat) string;
      end
      rules for string p, q : plat; global
        [] nom(p & q) => nom(p) + "
      " + nom(q) end // ¿y?
        [] nom(crêpe) => "crêpe" end
        [] nom(p) => "thé" end
      end end
      """;
  private static final String SPECIFICATION =
      "specification midi\n  Plats crêpe pâté\nend of specification\n";
  private static final String QUERIES = "crêpe &\n thé_2 end /* é\n*/ pâté end\n";
  private static final String ANSWERS = "\"crêpe\\nthé\" | \"thé\"";

  private static final String PLAIN =
      """
      import global string strat[t] list[t]; end sort t; end
      operators global a : t; b : t; @ + @ : (l:t r:t) t (AC) pri 3; { c_I : t; }_I=1...2 f(@) : (t) t strategy 0; end
      stratop global s : <t> bs; u(@) : (<t>) <t>; end
      rules for t x, y : t; n : int; global
        [r(n)] x + y => y choose try if n > 1 try where (t) a := [s] x end end
        FOR EACH N:int SUCH THAT N:=() 1 :{ [q] c_N => a end }
      end
      strategies for t S : <t>; implicit [] s => repeat*(dc(q)) end [.] u(S) => S ; [a => a] end end
      """;
  private static final Executable SCRIPT = module(PLAIN);
  private static final StrategyScript STRATEGIC = loaded(Scripts.withStrategies(SCRIPT));

  @ParameterizedTest
  @MethodSource(Saved.WAYS)
  void everyFileAndTheQueriesMayBeSavedInAnyWay(Saved way, @TempDir Path temporary)
      throws IOException {
    Path folder = temporary.resolve("my menus");
    way.write(folder.resolve("carte.ELN"), MODULE);
    LoadOptions options =
        LoadOptions.defaults()
            .withSpecification(way.write(folder.resolve("MIDI.SPC"), SPECIFICATION));
    Executable script =
        loaded(Notations.load(way.write(folder.resolve("MENU.LGI"), DESCRIPTION), options));

    var lines =
        new Lines(
            "<stdin>",
            new ByteArrayInputStream(way.bytes(QUERIES)),
            new Output(new ByteArrayOutputStream(), 64));
    assertThat(Programs.answers(script.start(RunOptions.defaults()).queriesFrom(lines)))
        .isEqualTo(ANSWERS);
    assertThat(run(script, "\uFEFF" + Normalizer.normalize(QUERIES, Normalizer.Form.NFD)))
        .isEqualTo(ANSWERS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '§',
      textBlock =
          """
      rules for t global [] a ^⇒ b end end ==> a typographic arrow: type =>
      sort <t^→t>; end ==> a typographic arrow: type ->
      rules for string global [] string(1) => ^“a” end end ==> a typographic quote: type "
      rules for string global [] string(1) => ^"a” end end ==> a typographic quote: type "
      rules for int global [] size(nil) => 1 ^– 1 end end ==> a typographic dash: type -
      operators global ^@ ’@’ @ : (t t) t; end ==> a typographic quote: type '
      sort { v_I }_I=1^…2 ; end ==> type ...
      strategies for t implicit [] s => ^first–one(q) end end ==> a typographic dash: type -
      """)
  void aTypographicCharacterIsNamed(String text, String words) {
    assertRefused(PLAIN + text, words);
  }

  @Test
  void aTypographicCharacterMayBeDeclared() {
    assertThat(run(module("sort t; end operators global ⊥ : t; @ → @ : (t t) t; end"), "⊥→⊥"))
        .isEqualTo("⊥ → ⊥");
  }

  @Property(seed = "10", tries = 200)
  void anyStringReadsBack(@ForAll Random random) {
    var value = new StringBuilder();
    String characters = "ae\"\\u0\r\n\u0301\u00A0é\uD83D\uDE00\uFEFF\u001A";
    random
        .ints(random.nextInt(8), 0, characters.length())
        .forEach(at -> value.append(characters.charAt(at)));
    Term string = Literal.of(value.toString());
    assertThat(SCRIPT.parse(SCRIPT.print(string)).get()).isEqualTo(string);
  }

  /** A stream is read line by line, and a text at once. */
  @Property(seed = "10", tries = 300)
  void aStreamHasTheQueriesOfItsText(@ForAll Random random) {
    List<String> pieces = List.of("a", " ", "\n", "\n", " end ", "/*", "*/", "\"", "\\", "//", "+");
    var text = new StringBuilder("a ");
    random.ints(random.nextInt(25), 0, pieces.size()).forEach(at -> text.append(pieces.get(at)));
    var lines =
        new Lines(
            "q",
            new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
            new Output(new ByteArrayOutputStream(), 64));
    assertThat(tokens(QueryTexts.from(lines)))
        .as("%s", text)
        .isEqualTo(tokens(QueryTexts.in(Source.of("q", text.toString()))));
  }

  private static List<String> tokens(QueryTexts texts) {
    var all = new ArrayList<String>();
    try {
      for (List<Token> query = texts.next(); query != null; query = texts.next()) {
        query.forEach(token -> all.add(token.kind() + token.text() + token.span()));
      }
    } catch (Rejection unclosed) {
      all.add(unclosed.diagnostics().head().at().toString());
    }
    return all;
  }

  @Provide
  Arbitrary<String> programs() {
    return Damage.to(
        "module m " + PLAIN + " end",
        "LPL d description query of sort int result of sort int import int check with query > 0 start with [id] query end");
  }

  @Property(seed = "10", tries = 200)
  void aDamagedProgramIsLoadedOrRefused(@ForAll("programs") String text) {
    Damage.assertLoadsOrIsRefused("elan", text);
  }

  @Provide
  Arbitrary<String> queries() {
    return Damage.to(
        "[u(dk(r(1), s)) ; [a => b if true]](a + c_1.l)",
        "size(a . f(b) . nil) * -`a`",
        "\"a\\n\"[0] + 1",
        "if s then q + id orelse return a fi");
  }

  @Property(seed = "10", tries = 500)
  void aDamagedQueryOrStrategyIsReadOrRefused(@ForAll("queries") String text) {
    Damage.assertParsesOrIsRefused(SCRIPT, text);
    STRATEGIC.parseStrategy(text).peekLeft(Damage::assertHelpful);
  }
}
