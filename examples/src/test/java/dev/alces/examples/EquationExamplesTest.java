package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.math.BigInteger;
import java.nio.file.Path;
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
