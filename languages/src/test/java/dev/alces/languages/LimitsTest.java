package dev.alces.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Numeral;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Lines;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final Script NUMBERS = Texts.script("eqn", Texts.STANDARD);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Limit.class)
  void theManualStatesTheLimit(Limit limit) throws IOException {
    assertThat(Files.readString(Path.of("../docs/limits.md"), UTF_8)).contains(limit.amount());
  }

  @Test
  void aFileThatIsTooLongIsRefusedWhereItIsAskedFor() throws IOException {
    try (var file = new RandomAccessFile(folder.resolve("big.eqn").toFile(), "rw")) {
      file.setLength(Limit.SOURCE_SIZE.most() + 1);
    }
    Path main = Files.writeString(folder.resolve("a.eqn"), "Symbols include \"big.eqn\".");
    assertThat(Scripts.load(main).getLeft().single().toString())
        .contains("a.eqn:1:17", "big.eqn: the text is too long (the limit is 64,000,000 bytes)");
  }

  @Test
  void anEndlessLineIsRefusedAndEndsTheStream() {
    var endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 'a');
            return length;
          }
        };
    var lines = new Lines("in", endless, new Output(OutputStream.nullOutputStream(), 24));
    assertThat(catchThrowableOfType(Rejection.class, lines::next).diagnostics().single().cause())
        .startsWith("cannot read line 1 of in: the text is too long");
    assertThat(lines.next()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"eqn", "rec", "elan", "wl", "edy"})
  void theFirstBracketThatIsTooDeepIsRefused(String language) {
    int most = (int) Limit.NESTING.most();
    Diagnostic fault = Scripts.read(language, "(".repeat(most + 9)).getLeft().single();
    assertThat(fault.cause()).contains("nested too deeply");
    assertThat(fault.at().get().start()).isEqualTo(most);
  }

  @Test
  void aNumeralThatIsTooLongIsRefused() {
    String digits = "7".repeat((int) Limit.NUMERAL.most() + 1);
    Texts.assertLocated(NUMBERS.parse("s(" + digits + ")").getLeft(), "s(^", "numeral is too long");
    assertThat(Json.read("{\"integer\": " + digits + "}").getLeft().cause()).contains("too long");
  }

  @ParameterizedTest
  @ValueSource(ints = {59, 64, 3320, 3325, 6640, 6650, 13_300, 100_000})
  void aLongNumeralHasItsValue(int bits) {
    BigInteger value = new BigInteger(bits, new Random(bits)).setBit(bits).negate();
    assertThat(NUMBERS.parse(value.toString()).get()).isEqualTo(Numeral.of(value));
  }

  @Test
  void includesThatDoubleAtEachLevelAreRefused() throws IOException {
    List<Integer> levels = List.range(0, 18);
    String atoms = levels.map(i -> "a" + i).mkString(", ");
    Path file = folder.resolve("0.eqn");
    Files.writeString(file, "Symbols f: 18; " + atoms + ": 0. Equations f(" + atoms + ") = a0.");
    for (int i : levels) {
      String text = "Symbols include \"#.eqn\", \"#.eqn\" where a# is b# end where. Equations.";
      file = Files.writeString(folder.resolve(i + 1 + ".eqn"), text.replace("#", "" + i));
    }
    assertThat(Scripts.load(file).getLeft().single().toString())
        .contains("17.eqn:1:", "too many renamed copies");
  }
}
