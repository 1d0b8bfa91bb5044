package dev.alces.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;

class SpanTest {
  @Property(seed = "1", tries = 100)
  void linesAndColumnsAreThoseOfAScan(@ForAll @Chars({'a', 'é', '\n'}) String text) {
    Source source = Source.of("text", text, 7);
    int line = 7;
    int column = 1;
    for (int at = 0; at <= text.length(); at++) {
      assertThat(source.span(at, at)).hasToString("text:" + line + ":" + column);
      boolean breaks = text.startsWith("\n", at);
      line += breaks ? 1 : 0;
      column = breaks ? 1 : column + 1;
    }
  }
}
