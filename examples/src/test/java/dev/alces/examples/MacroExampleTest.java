package dev.alces.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.cli.Main;
import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class MacroExampleTest {
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();

  private int alces(String... arguments) {
    return Main.run(List.of(arguments), InputStream.nullInputStream(), written, written);
  }

  @Test
  void theControlFormsWork() {
    assertThat(alces("run", "examples/endymion/control.edy")).isZero();
    assertThat(written.toString(UTF_8).lines().toList())
        .endsWith(
            "1229", "[negative, zero, positive]", "45", "[(> (paths 30 30) (** 10 17)), holds]");
  }

  @Test
  void onlyMacrosAreExpanded() {
    assertThat(alces("expand", "examples/equations/sieve.eqn", "-e", "primes")).isEqualTo(2);
    assertThat(written.toString(UTF_8)).contains("has no macros");
  }
}
