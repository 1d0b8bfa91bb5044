package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCommandTest {
  private static final String WORDS =
      """
      module words
      import global string strat[t]; end
      sort t; end
      operators global w(@) : (string) t;  on : t;  off : t;  s(@) : (t) t; end
      rules for t x : t; global
        [r] w("a") => w("</script><b>&\\"") end
        [flip] on => off end
        [flip] off => on end
        [grow] s(x) => s(s(x)) end
      end
      end
      """;

  @TempDir Path folder;

  private Transcript graph(String... words) {
    return Transcript.of("graph", folder.resolve("words.eln"), WORDS, words);
  }

  @Test
  void aCycleIsClosed() {
    Transcript run = graph("-e", "on");
    assertThat(run.out()).contains("n0 -> n1 [label=\"flip\"]", "n1 -> n0").doesNotContain("n2");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void anInfiniteGraphStopsAndSaysSo() {
    Transcript run = graph("-e", "s(on)", "--strategy", "grow", "--max-nodes", "3");
    assertThat(run.out()).contains("n2 [label=\"s(s(s(on)))\", style=\"rounded,dashed\"]");
    assertThat(run.out()).doesNotContain("n3");
    assertThat(run.err()).contains("stops at 3 terms");
  }

  @Test
  void anEdgeCitesItsRuleAndPosition() {
    assertThat(graph("-e", "s(on)", "--strategy", "anywhere(flip)", "--format", "svg").out())
        .contains("[flip] on =&gt; off end", "words.eln:7, at position 1");
  }

  @Test
  void markupInATermStaysText() throws Exception {
    assertThat(graph("-e", "w(\"a\")").out()).contains("w(\\\"</script><b>&amp;\\\\\\\"\\\")");
    assertThat(graph("-e", "w(\"a\")", "--format", "html").out())
        .containsOnlyOnce("</script>")
        .doesNotContain("<b>&", "src=", "href=");
    byte[] svg = graph("-e", "w(\"a\")", "--format", "svg").out().getBytes(UTF_8);
    var picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(picture.getElementsByTagName("text").item(2).getTextContent())
        .isEqualTo("w(\"</script><b>&\\\"\")");
  }
}
