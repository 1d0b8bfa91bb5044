package dev.alces.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.internal.number.BigReal;
import dev.alces.howl.internal.number.Rational;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  private static final Symbol F = Symbol.of("f");
  private static final Signature SORTED = Texts.script("rec", Texts.REC).program().signature();
  private static final List<Term> ALL_KINDS =
      List.of(
          F,
          F.apply(),
          F.apply().apply(F, F),
          Numeral.of(BigInteger.TWO.pow(64).negate()),
          Literal.of("a \"b\"\nλ"),
          Rational.of(BigInteger.valueOf(-1), BigInteger.valueOf(3)),
          Literal.of(1.5e-7),
          Literal.of(new BigReal(new BigDecimal("1.5"), 30)),
          Literal.of(0.25f),
          Literal.of(new BigDecimal("1.50")),
          Literal.of('c'),
          Literal.of(true),
          Variable.of("x"),
          Variable.of("y", new Sort("Nat")),
          Variable.sequence("rest"));

  /** Users keep such files, so the sample must never change. */
  @Test
  void versionOneIsWrittenAndRead() throws IOException {
    try (var sample = JsonTest.class.getResourceAsStream("version-1.json")) {
      String text = new String(sample.readAllBytes(), UTF_8).strip();
      Term term = Symbol.of("all").apply(ALL_KINDS);
      assertThat(Json.write(term)).isEqualTo(text);
      assertThat(Json.read(text).get()).isEqualTo(term);
      assertThat(Json.write(Json.read(text).get())).isEqualTo(text);
    }
  }

  @Property(seed = "1", tries = 500)
  void everyTermReadsBack(@ForAll Random random) {
    Term term = term(random, 4);
    assertThat(Json.read(Json.write(term)).get()).isEqualTo(term);
  }

  private static Term term(Random random, int depth) {
    String odd = "" + (char) random.nextInt(1 << 16) + (char) random.nextInt(40) + '\uD83D';
    return switch (random.nextInt(depth == 0 ? 4 : 9)) {
      case 0 -> ALL_KINDS.get(random.nextInt(ALL_KINDS.size()));
      case 1 -> random.nextBoolean() ? Symbol.of(odd) : TermVisitor.CURRIED;
      case 2 -> Literal.of(odd);
      case 3 -> Literal.of(Double.longBitsToDouble(random.nextLong() << random.nextInt(64)));
      default ->
          term(random, random.nextInt(depth))
              .apply(List.fill(random.nextInt(4), () -> term(random, depth - 1)));
    };
  }

  @Test
  void nodesMayBeNestedAndMembersInAnyOrder() {
    String text =
        """
        {"term": [{"integer": 7},
                  {"args": [0, {"real": 0.5}], "apply": {"apply": "f", "args": [0]}}], "alces": 1}
        """;
    assertThat(Json.read(text).get())
        .isEqualTo(F.apply(Numeral.of(7)).apply(Numeral.of(7), Literal.of(0.5)));
  }

  @Test
  void depthAndLengthAreLimitedByMemory() throws Exception {
    int depth = 100_000;
    String digits = "123456789".repeat(2000);
    String nested =
        "{\"apply\":\"f\",\"args\":[".repeat(depth)
            + ("{\"integer\":" + digits + "}")
            + "]}".repeat(depth);
    Term term = Texts.onSmallStack(() -> Json.read(nested).get());
    assertThat(term.toString().equals("f(".repeat(depth) + digits + ")".repeat(depth))).isTrue();
    String flat = Texts.onSmallStack(() -> Json.write(term));
    assertThat(flat.contains("[[") || flat.contains("\"args\":[{")).isFalse();
    assertThat(Texts.onSmallStack(() -> Json.read(flat).get().equals(term))).isTrue();
  }

  @Test
  void aSharedTermIsWrittenAndCheckedAsAGraph() {
    Term term = Symbol.of("zero");
    for (int i = 0; i < 200; i++) {
      term = Symbol.of("plus").apply(term, term);
    }
    String text = Json.write(term);
    assertThat(text).endsWith("{\"apply\":\"plus\",\"args\":[199,199]}]}");
    assertThat(Json.write(Json.read(Source.of("t", text), SORTED).get())).isEqualTo(text);
  }

  @Test
  void anUnknownLiteralIsWrittenButNotRead() {
    String text = Json.write(Literal.of(DayOfWeek.MONDAY));
    assertThat(text).contains("{\"opaque\":\"MONDAY\"}");
    assertThat(Json.read(text).getLeft().cause()).contains("cannot be read back");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ^                                                  | expected a JSON object
          ^[1]                                               | expected a JSON object
          ^{}                                                | does not say what term
          {"symbol": "zero"^                                 | ends too soon
          {"symbol": "ze^                                    | ends too soon
          {"symbol" ^"zero"}                                 | malformed JSON
          {"symbol": "zero",^}                               | malformed JSON
          {"symbol": "zero"} ^{}                             | one term at a time
          {^"symbl": "zero"}                                 | write symbol
          {"symbol": ^1}                                     | not a value
          {"integer": ^1.5}                                  | not a value
          {"rational": ^"1/0"}                               | not a value
          {"symbol": "zero", ^"string": ""}                  | one too many
          ^{"apply": "s"}                                    | go together
          ^{"symbol": "zero", "sort": "Nat"}                 | only a variable
          {"apply": "s", "args": [^"zero"]}                  | expected an object
          {"term": [{"apply": "s", "args": [^0]}]}           | no row 0
          {"alces": ^2, "term": []}                          | not version 1
          {"alces": 1, "term": [^]}                          | the table is empty
          {"alces": 1, ^"error": {}}                         | cannot have the member
          ^{"symbol": "s"}                                   | s takes 1 argument
          {"apply": "s", "args": [^{"symbol": "zer"}]}       | write zero
          {"apply": "s", "args": [^{"symbol": "yes"}]}       | must have sort Nat
          """)
  void badJsonGetsPlaceCauseAndFix(String marked, String words) {
    var read = Json.read(Source.of("t", marked.replace("^", "")), SORTED);
    Texts.assertLocated(read.getLeft(), marked, words);
  }

  @Property(seed = "2", tries = 3000)
  void mutatedJsonGivesATermOrALocatedDiagnostic(@ForAll Random random) {
    String original = Json.write(F.apply(ALL_KINDS));
    var text = new StringBuilder(original);
    String noise = "{}[]:,\"\\-0e.n \n\u0000";
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(original.length() - 20);
      switch (random.nextInt(3)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(20));
        case 1 -> text.insert(at, noise.charAt(random.nextInt(noise.length())));
        default -> text.insert(at, original, from, from + random.nextInt(20));
      }
    }
    Json.read(text.toString())
        .peekLeft(fault -> assertThat(fault.toString()).matches("(?s)<json>:\\d+:\\d+: .*fix: .*"))
        .peek(term -> assertThat(Json.read(Json.write(term)).get()).isEqualTo(term));
  }
}
