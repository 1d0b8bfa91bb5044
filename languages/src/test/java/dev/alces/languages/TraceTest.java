package dev.alces.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Observer;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.Notations;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.session.Queries;
import dev.alces.languages.internal.session.Results;
import dev.alces.languages.internal.text.Output;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final Executable PEANO =
      script(
          "p.eqn",
          """
          Symbols zero: 0; s: 1; plus: 2.
          For all x, y:
            plus(zero, y) = y;
            plus(s(x), y) = s(plus(x, y)).
          """);

  private static final Executable FACTORIAL =
      script("f.wl", "f[0] = 1;\nf[n_] := n f[n - 1] /; n > 0\ng[x_] := 0");

  private static Executable script(String name, String text) {
    return Notations.read(Source.of(name, text), LoadOptions.defaults()).get();
  }

  private static String answer(Executable script, String query, Observer observer) {
    var bytes = new ByteArrayOutputStream();
    var results = new Results(new Output(bytes, 64));
    Queries queries =
        script.start(RunOptions.defaults().withObserver(observer)).queriesIn(Source.of("q", query));
    while (queries.answerNext(results) != null) {
      results.out().flush();
    }
    return bytes.toString(UTF_8).strip();
  }

  private static List<String> trace(Executable script, String query) {
    var lines = new ArrayList<String>();
    answer(script, query, Trace.of(script, lines::add));
    return lines;
  }

  @Test
  void aStepNamesItsRuleAndPosition() {
    assertThat(trace(PEANO, "plus(s(zero), zero)"))
        .containsExactly(
            "1. p.eqn:4 at root: plus(s(zero), zero) => s(plus(zero, zero))",
            "2. p.eqn:3 at 1: plus(zero, zero) => zero");
  }

  @Test
  void largeTermsAndPositionsAreShortened() {
    List<String> lines =
        trace(PEANO, "plus(" + "s(".repeat(500) + "zero" + ")".repeat(500) + ", zero)");
    assertThat(lines).hasSize(501).allMatch(line -> line.length() < 300);
    assertThat(lines.get(500))
        .isEqualTo("501. p.eqn:3 at 1.1.1.1...1.1.1.1 (depth 500): plus(zero, zero) => zero");
  }

  @Test
  void aRuleWhoseConditionFailsIsNoStep() {
    assertThat(trace(FACTORIAL, "{f[-1], f[1]}"))
        .containsExactly("1. f.wl:2: f[1] => 1*f[1 - 1]", "2. f.wl:1: f[0] => 1");
  }

  @Test
  void wideAndDeepWolframTermsAreShortened() {
    assertThat(trace(FACTORIAL, "g[Range[10000]] + g[Nest[h, 1, 10000]]"))
        .hasSize(2)
        .allMatch(line -> line.contains("...") && line.endsWith("] => 0"));
  }

  @Test
  void aProfileListsTheBusiestRuleFirst() {
    Profile profile = Profile.empty();
    assertThat(answer(FACTORIAL, "f[3]", profile)).isEqualTo("6");
    assertThat(profile.entries().map(Profile.Entry::steps)).containsExactly(3L, 1L);
    assertThat(profile.toString().lines())
        .containsExactly(
            "steps   share  rule",
            "    3   75.0%  f.wl:2: f[n_] := n f[n - 1] /; n > 0",
            "    1   25.0%  f.wl:1: f[0] = 1",
            "    4          in all");
  }
}
