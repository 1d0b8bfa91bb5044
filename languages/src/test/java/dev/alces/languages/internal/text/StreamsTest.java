package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Source;
import dev.alces.languages.inputs.Saved;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StreamsTest {
  @Property(seed = "1", tries = 300)
  void outputIsTheConcatenationOfWhatWasWritten(
      @ForAll java.util.List<Long> numbers, @ForAll String word) {
    var bytes = new ByteArrayOutputStream();
    var out = new Output(bytes, 24);
    var expected = new StringBuilder();
    for (long number : numbers) {
      out.writeDecimal(number);
      out.write(',');
      out.write(word);
      expected.append(number).append(',').append(word);
    }
    long written = out.written();
    out.flush();
    assertThat(bytes.toByteArray()).isEqualTo(expected.toString().getBytes(UTF_8));
    assertThat(written).isEqualTo(bytes.size());
  }

  @Property(seed = "2", tries = 300)
  void aRepetitionIsSoManyWrites(
      @ForAll @Size(max = 6) java.util.List<@IntRange(max = 70) Integer> counts,
      @ForAll @AlphaChars @StringLength(min = 1, max = 30) String word) {
    var bytes = new ByteArrayOutputStream();
    var out = new Output(bytes, 24);
    var expected = new StringBuilder();
    for (int count : counts) {
      out.repeat(word.getBytes(UTF_8), count);
      out.write(',');
      expected.append(word.repeat(count)).append(',');
    }
    out.flush();
    assertThat(bytes.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @MethodSource(Saved.WAYS)
  void aStreamHasTheLinesOfTheCleanText(Saved way) {
    String longLine = "x".repeat(20_000);
    var lines = lines(new ByteArrayInputStream(way.bytes("é\n\n" + longLine + "\nlast\n")));
    var read = new ArrayList<String>();
    for (Source line = lines.next(); line != null; line = lines.next()) {
      read.add(line.span(0, 0).line() + line.text());
    }
    assertThat(read).containsExactly("1é", "2", "3" + longLine, "4last");
  }

  @ParameterizedTest
  @MethodSource(Saved.WAYS)
  void aLineIsGivenBeforeTheNextArrives(Saved way) {
    var trickle =
        new ByteArrayInputStream(way.bytes("café\nnext")) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1);
          }
        };
    assertThat(lines(trickle).next().text()).isEqualTo("café");
    assertThat(trickle.available()).isGreaterThanOrEqualTo("next".length());
  }

  private static Lines lines(InputStream in) {
    return new Lines("in", in, new Output(OutputStream.nullOutputStream(), 24));
  }
}
