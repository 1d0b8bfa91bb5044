package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example programs, against answers worked out in Java or known from the textbooks. */
class EquationExamplesTest {
  private static String answer(String file, String query) {
    Script script = Scripts.load(Path.of("examples", file)).get();
    return script.print(script.program().run().normalize(script.parse(query).get()).get());
  }

  @Test
  void sieve() {
    List<BigInteger> primes =
        List.ofAll(Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime).limit(200));
    assertThat(answer("equations/sieve.eqn", "take(200, primes)"))
        .isEqualTo(primes.foldRight("nil", (prime, rest) -> "cons(" + prime + ", " + rest + ")"));
  }

  @Test
  void fibonacci() {
    assertThat(answer("equations/fibonacci.eqn", "fib(100)")).isEqualTo("354224848179261915075");
  }

  @Test
  void derivative() {
    assertThat(answer("equations/derivative.eqn", "derive[(plus (times x x) (times 3 x)); x]"))
        .isEqualTo("(plus (plus x x) 3)");
    assertThat(answer("equations/derivative.eqn", "derive[(times 2 (times x y)); y]"))
        .isEqualTo("(times 2 x)");
  }

  @Test
  void matrixChainIsPolynomialWithATable() {
    int[] sizes = new Random(1).ints(25, 2, 40).toArray();
    long[][] best = new long[sizes.length][sizes.length];
    for (int from = sizes.length - 3; from >= 0; from--) {
      for (int to = from + 2; to < sizes.length; to++) {
        best[from][to] = Long.MAX_VALUE;
        for (int at = from + 1; at < to; at++) {
          long last = (long) sizes[from] * sizes[at] * sizes[to];
          best[from][to] = Math.min(best[from][to], best[from][at] + best[at][to] + last);
        }
      }
    }
    Script script = Scripts.load(Path.of("examples/equations/matrix-chain.eqn")).get();
    var options = RunOptions.defaults().withMemo(List.of(Symbol.of("cost"))).withMaxSteps(500_000);
    Term query = script.parse(List.ofAll(sizes).mkString("cost[(", " ", ")]")).get();
    assertThat(script.program().run(options).normalize(query).get())
        .isEqualTo(Numeral.of(best[0][sizes.length - 1]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (plus two three s z)       | (s (s (s (s (s z)))))
          (two two)                  | \\x1.\\x2.(x1 (x1 (x1 (x1 x2))))
          (\\x y.y omega a)          | a
          \\y.(\\x y.(x y) y)        | \\x1.\\x2.(x1 x2)
          (\\x y.(x y) var(0))       | \\x1.(var(1) x1)
          """)
  void lambdaCalculus(String term, String normalForm) {
    assertThat(answer("equations/lambda.eqn", "normal(" + term + ")")).isEqualTo(normalForm);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 0", "4, 2", "5, 10", "8, 92"})
  void queens(int size, int solutions) {
    assertThat(answer("rec/queens.rec", "solutions(" + unary(size) + ")"))
        .isEqualTo(unary(solutions));
  }

  private static String unary(int number) {
    return "s(".repeat(number) + "zero" + ")".repeat(number);
  }
}
