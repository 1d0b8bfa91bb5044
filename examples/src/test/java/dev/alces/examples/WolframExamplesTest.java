package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.Context;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Wolfram example, against answers worked out in Java or by counting atoms. */
class WolframExamplesTest {
  private static String answer(String query) throws IOException {
    Script syntax = Scripts.read("wl", "").get();
    String program = Files.readString(Path.of("examples", "wolfram", "chemistry.wl"));
    return syntax.print(Context.create().evaluate(syntax.parse(program + query).get()).get());
  }

  @Test
  void hydrogenBurnsUntilTheOxygenIsGone() throws IOException {
    assertThat(answer("mix[1001 hydrogen + 400 oxygen]")).isEqualTo("201*hydrogen + 800*water");
  }

  @Test
  void theSieveLeavesThePrimes() throws IOException {
    var primes = Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime).limit(25).toList();
    assertThat(answer("primes[100]"))
        .isEqualTo(primes.toString().replace('[', '{').replace(']', '}'));
  }
}
