package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormatTest {
  private record Ran(int status, String out, String err) {}

  private static Ran run(String file, String input, String... options) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    List<String> words =
        List.of("run", "../examples/" + file).appendAll(List.of(options)).append("--format=json");
    int status = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equations/sieve.eqn  | take(3, primes)
          equations/lambda.eqn | normal((two two))
          rec/queens.rec       | solutions(s(zero))
          elan/jugs.eln        | jugs(3, 5)
          endymion/control.edy | [1/3, "a", TRUE, 2 ** 70]
          wolfram/chemistry.wl | {"a" :> 1/3, f[][x] + 2 y, 1.5, N[1/7, 30]}
          """)
  void aResultIsAQueryWhoseResultIsItself(String file, String query) {
    Ran first = run(file, "", "-e", query);
    assertThat(first.out()).startsWith("{\"alces\":1,\"term\":[").hasLineCount(1);
    assertThat(run(file, "", "-e", first.out())).isEqualTo(first);
  }

  @Test
  void jsonAndTextMixOnStandardInput() {
    String seven = "{\"alces\":1,\"term\":[{\"integer\":\"7\"}]}\n";
    Ran ran = run("elan/jugs.eln", seven + "3 +\n4 end\n// next\n{\"integer\": }\n" + seven);
    assertThat(ran.out()).isEqualTo(seven.repeat(3));
    assertThat(ran.err()).contains("malformed JSON", "\"line\":5,\"column\":13");
    assertThat(ran.status()).isEqualTo(2);
  }

  @Test
  void onlyWholeResultsAreWritten() {
    Ran ran = run("equations/sieve.eqn", "nil\nprimes\n", "--max-steps", "1000", "--stats");
    assertThat(ran.out()).isEqualTo("{\"alces\":1,\"term\":[{\"symbol\":\"nil\"}]}\n");
    assertThat(ran.err())
        .startsWith("{\"alces\":1,\"limit\":{\"reason\":\"steps\"")
        .contains("\n{\"alces\":1,\"statistics\":{\"steps\":");
    assertThat(ran.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --stast          | write --stats
          -e{"symbol"      | malformed JSON
          --memo=nth,tkae  | write take
          --memo=cons      | has no equations
          --sharing=hashd  | write hashed
          """)
  void misuseIsReportedInJsonToo(String option, String words) {
    Ran ran = run("equations/sieve.eqn", "", option);
    assertThat(ran.err()).startsWith("{\"alces\":1,\"error\":{").contains(words).hasLineCount(1);
    assertThat(ran.status()).isEqualTo(2);
  }
}
