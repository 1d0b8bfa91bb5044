package dev.alces.languages.internal.endymion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.Scripts;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EndymionTest {
  private static final int DEEP = 5_000;

  /** A case is a line that starts with {@code run} or {@code expand}, then its indented output. */
  static List<String> cases() throws IOException {
    var cases = new ArrayList<String>();
    for (String file : List.of("macros.txt", "evaluation.txt")) {
      try (var in = EndymionTest.class.getResourceAsStream(file)) {
        String text = new String(in.readAllBytes(), UTF_8).replace("\r", "");
        cases.addAll(List.of(text.split("\n+(?=run |expand )", -1)));
      }
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void statementsWriteWhatIsShown(String written) {
    List<String> lines = written.lines().toList();
    String text = lines.get(0).substring(lines.get(0).indexOf(' ') + 1);
    assertThat(written.startsWith("run") ? Transcript.run(text) : Transcript.expand(text))
        .isEqualTo(lines.stream().skip(1).map(line -> line.substring(2)).toList());
  }

  @Test
  void aMacroIsARuleWithASequenceVariable() {
    String text = "m(a, [rest]) ::= if a > 0 then buildq(p(splice(rest))) else buildq(q);";
    List<Rule> rules =
        Scripts.read("edy", text)
            .get()
            .program()
            .rules()
            .filter(r -> r.label().contains("m"))
            .asJava();
    assertThat(rules).hasSize(2);
    assertThat(variables(rules.get(0).left()))
        .extracting(Variable::isSequence)
        .containsExactly(false, true);
  }

  private static List<Variable> variables(Term pattern) {
    var found = new ArrayList<Variable>();
    if (pattern instanceof Variable variable) {
      found.add(variable);
    } else if (pattern instanceof Application application) {
      application.arguments().forEach(argument -> found.addAll(variables(argument)));
    }
    return found;
  }

  @Test
  void anIllFormedMacroIsFoundWithoutARun() {
    var script = (EndymionScript) Scripts.read("edy", "1; m(x) ::= x; n(x) ::= buildq(x)").get();
    assertThat(script.errors().map(error -> error.cause()))
        .containsExactly("bad syntax in macro: x");
  }

  @Test
  void anObserverSeesTheExpansionsAlone() {
    var steps = new ArrayList<String>();
    var script = Transcript.blank();
    Transcript.run(
        "m([x]) ::= local_macro(k(y) ::= buildq(-y), buildq([expand, x] = k(x), <<x>>));"
            + "f(z) := m(a, b)",
        Transcript.OPTIONS.withObserver(
            step -> steps.add(script.print(step.redex()) + " => " + script.print(step.result()))));
    assertThat(steps)
        .containsExactly(
            "f(z) := m(a, b) => f := nlambda(f, [z], m(a, b))",
            "k(a) => -a",
            "k(b) => -b",
            "m(a, b) => <<[-a, -b]>>",
            "<<[-a, -b]>> => [-a, -b]");
  }

  @Test
  void oneStepLimitHoldsForExpansionAndEvaluation() {
    var options = Transcript.OPTIONS.withMaxSteps(500);
    String stopped = "stopped: the limit of 500 steps was reached";
    assertThat(Transcript.run("tagbody(label(l), goto(l))", options)).containsExactly(stopped);
    assertThat(Transcript.run("m(x) ::= buildq(x)?;" + "m(1);".repeat(200), options))
        .startsWith("1")
        .endsWith(stopped)
        .containsOnly("1", stopped);
  }

  @Test
  void theTimeLimitStopsALoop() {
    var options = Transcript.OPTIONS.withTimeout(Duration.ofMillis(50));
    assertThat(Transcript.run("tagbody(label(l), goto(l))", options))
        .containsExactly("stopped: the time limit of 0.05 s was reached");
  }

  @Test
  void aStatementOnInputTakesAsManyLinesAsItNeeds() {
    assertThat(Transcript.ofInput("f(x) :=\n [x,\n x]?;\n\n1 + ;\nf(2)\n% = 3; 4?;\n"))
        .containsExactly("5: expected an expression, but found ';'", "[2, 2]", "[2, 2] = 3");
  }

  @Test
  void manyMacrosMayBeDefinedAndUsedInTurn() {
    var text = new StringBuilder("m0(x) ::= buildq(x)?;");
    for (int i = 1; i < 100; i++) {
      text.append("m" + i + "(x) ::= buildq(m" + i / 2 + "(x) + 1)?; m" + i + "(0)?;");
    }
    assertThat(Transcript.run(text + "[%, m1(0), m64(0)]")).containsExactly("[7, 1, 7]");
  }

  @Test
  void nothingOverflowsASmallStack() throws Exception {
    String nest = "[".repeat(DEEP) + "x" + "]".repeat(DEEP);
    String text =
        String.join(
            ";",
            "m(x) ::= buildq(" + nest + ")?",
            "m(1)",
            "let(x = 0, ".repeat(DEEP) + "<<x>>" + ")".repeat(DEEP),
            "lambda([], ".repeat(DEEP) + "7" + ")".repeat(DEEP) + "()".repeat(DEEP),
            "c(x) ::= " + "if x = 0 then buildq(0) else ".repeat(500) + "buildq(8)?",
            "c(1)",
            "f(n) := if n = 0 then 0 else protect(1 + f(n - 1), 0)?",
            "f(100000)");
    var task = new FutureTask<>(() -> Transcript.run(text));
    new Thread(null, task, "small", 192 * 1024).start();
    assertThat(task.get()).containsExactly(nest.replace('x', '1'), "0", "7", "8", "100000");
  }
}
