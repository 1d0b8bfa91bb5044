package dev.alces.languages.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void linesEndAsAnySystemEndsThem(String encoding) {
    String longLine = "x".repeat(20_000);
    byte[] bytes = ("é\r\n\n" + longLine + "\rlast").getBytes(Charset.forName(encoding));
    var answers = new Output(OutputStream.nullOutputStream(), 24);
    var lines = new Lines("in", new ByteArrayInputStream(bytes), answers);
    var read = new ArrayList<String>();
    for (Source line = lines.next(); line != null; line = lines.next()) {
      read.add(line.span(0, 0).line() + line.text());
    }
    assertThat(read).containsExactly("1é", "2", "3" + longLine, "4last");
  }
}
