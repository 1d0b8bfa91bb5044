package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ScreenTest {
  private final ByteArrayOutputStream both = new ByteArrayOutputStream();
  private final Screen screen = new Screen(both, both);

  private String shown() {
    return both.toString(UTF_8).replace("\r\u001b[K", "~");
  }

  @Test
  void theStatusIsErasedBeforeAnyOutput() throws IOException {
    screen.showStatus("busy", false);
    screen.out.write("a\n".getBytes(UTF_8));
    screen.showStatus("busy", false);
    screen.err.write("b\n".getBytes(UTF_8));
    screen.clearStatus();
    assertThat(shown()).isEqualTo("~busy~a\n~busy~b\n");
  }

  @Test
  void theStatusNeverErasesAnUnfinishedResult() throws IOException {
    screen.out.write("cons(".getBytes(UTF_8));
    screen.showStatus("busy", false);
    assertThat(shown()).isEqualTo("cons(");
  }

  @Test
  void aHeldLineComesWholeUnlessItIsVeryLong() throws IOException {
    screen.holdLines(true);
    screen.out.write("a\ns(".getBytes(UTF_8));
    screen.err.write("step\n".getBytes(UTF_8));
    screen.out.write("z)\nrest".getBytes(UTF_8));
    assertThat(shown()).isEqualTo("a\nstep\ns(z)\n");
    screen.out.write(".".repeat(5000).getBytes(UTF_8));
    screen.out.write('!');
    assertThat(shown()).endsWith("..");
    screen.holdLines(false);
    assertThat(shown()).endsWith(".!");
  }
}
