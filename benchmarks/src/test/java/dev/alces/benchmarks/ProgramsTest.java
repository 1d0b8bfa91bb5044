package dev.alces.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.cli.Main;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each program computes what it says, on a small input. */
class ProgramsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          programs/permutations.rec | derangements(s(s(s(s(zero))))) | odd(even(even(odd(none))))
          programs/trees.eqn | depths(4) | 10
          programs/langford.eln | [solve](langford(3)) | answer(201) answer(10002)
          programs/polynomials.eln | norm(power(sum(1), 4)) | 70
          programs/takeuchi.wl | tak[18, 12, 6] | 7
          jobs/primes.eqn | primes(2, 100) | 25
          jobs/pancakes.eln | [reachable(flip) ; sorted](stack(3)) | on(1, on(2, on(3, plate)))
          """)
  void aProgramAnswers(String file, String query, String answers) {
    var out = new ByteArrayOutputStream();
    Main.run(List.of("run", file, "-e", query), InputStream.nullInputStream(), out, out);
    assertThat(out.toString(UTF_8)).isEqualToNormalizingWhitespace(answers);
  }

  @Test
  void theSearchFindsEachArrangementAndItsMirrorImage() {
    assertThat(new Search().allSolutions()).hasSize(52);
  }
}
