package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.examples.notation.InfixNotation;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InfixNotationTest {
  private final Script script = Scripts.load(Path.of("examples/equations/polynomials.eqn")).get();

  @Test
  void aFileFindsTheNotationAsAService() {
    Term query = script.parse("d(x * (x + 3))").get();
    Term answer = script.program().run().normalize(query).get();
    assertThat(script.print(answer)).isEqualTo("1 * (x + 3) + x * (1 + 0)");
    assertThat(script.parse(script.print(answer)).get()).isEqualTo(answer);
  }

  @Test
  void javaHandsOverTheNotation() {
    var source = Source.of("a.eqn", "Symbols plus: 2; a, b: 0. Equations a = b + (b + b).");
    var options = LoadOptions.defaults().withTermNotation(new InfixNotation());
    Term right = Scripts.read(source, options).get().program().rules().head().right();
    assertThat(right).hasToString("plus(b, plus(b, b))");
  }

  @Test
  void errorsAreLocated() {
    assertThat(script.parse("x + 2 * y").getLeft().toString()).contains(":1:9:", "y is not");
    assertThat(script.parse("x + * 2").getLeft().toString()).contains(":1:5:", "expected a term");
    assertThat(script.parse("(".repeat(1_000_000)).getLeft().cause()).contains("too deep");
  }
}
