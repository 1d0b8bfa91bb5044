package dev.alces.languages.internal.statements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.session.Executable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stops a run, and what several runs of one script share. */
class StatementLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wl|9^9^9|bits",
        "wl|(2/3)^(10^9)|bits",
        "wl|2^(10^9/3)|bits",
        "wl|2^33554430 2^10|bits",
        "wl|(10^8)!|bits",
        "wl|Binomial[10^9, 10^8]|bits",
        "wl|1*^99999999|bits",
        "wl|Floor[10.^(5*10^7)]|bits",
        "wl|10.^(10^10)|exponent",
        "wl|Exp[10.^15] > 1|exponent",
        "wl|Range[10^9]|elements",
        "wl|Table[0, {10^10}]|elements",
        "wl|NestList[f, x, Infinity]|elements",
        "wl|Expand[(a + b + c + d + e + f)^1000]|elements",
        "wl|Nest[Join[#, #] &, {1}, 40]|elements",
        "wl|f[x__] := f[x, x]; f[1]|elements",
        "edy|9^9^9|bits",
        "edy|#fib(10^9)|bits",
        "edy|let(x = a, tagbody(label(l), x := x + x, goto(l)))|elements",
        "edy|d(x) ::= buildq(d([x, x]))?; d(1)|nodes",
        "edy|d([z]) ::= buildq(d(splice(z), splice(z)))?; d(1)|nodes",
        "edy|d(x) ::= buildq(string([x, x]) = s, d(s))?; d(1)|nodes"
      })
  void whatIsTooLargeIsRefusedAndTheSessionGoesOn(String language, String text, String unit) {
    String program = text + (language.equals("wl") ? "\n1 + 1" : "; 1 + 1");
    List<String> lines = Sessions.run(Sessions.load(language, program), RunOptions.defaults());

    assertThat(lines).hasSize(2).endsWith("2");
    assertThat(lines.get(0)).startsWith("SIZE: ").contains(unit);
  }

  @Test
  void aMacroThatDoublesItsCallsIsRefused() {
    String program = "d(x) ::= buildq(x + x)?;" + "d(".repeat(40) + "1" + ")".repeat(40);
    assertThat(Sessions.run(Sessions.load("edy", program), RunOptions.defaults()))
        .containsExactly(
            "SIZE: macro expansion limit: more than 50000 expansions in the statement at test:1:25");
  }

  /** Each of these takes many seconds at least, and few steps. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wl|3^21000000;",
        "wl|2^33000000 - 1",
        "wl|GCD[2^9000000 - 3, 7^200000 2^8000000 + 5]",
        "wl|N[Sin[1] + Log[3], 100000]",
        "wl|ToString[Nest[{#, #} &, 1, 60]]",
        "wl|Nest[{#, #} &, 1, 60] == Nest[{#, #} &, 1, 60]",
        "edy|3^21000000?",
        "edy|print(2^33000000 - 1)"
      })
  void theTimeLimitStopsOneLongOperation(String language, String text) {
    RunOptions options = RunOptions.defaults().withTimeout(Duration.ofMillis(100));
    assertThat(Sessions.run(Sessions.load(language, text), options))
        .last()
        .asString()
        .startsWith("TIME: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"wl|While[True]", "edy|tagbody(label(l), goto(l))"})
  void anInterruptionStopsALoop(String language, String text) throws Exception {
    var started = new CountDownLatch(1);
    String first =
        language.equals("wl")
            ? "f[x_] := x; f[1]; " + text
            : "m(x) ::= buildq(x)?; m(" + text + ")";
    RunOptions options = RunOptions.defaults().withObserver(step -> started.countDown());
    var loop = new FutureTask<>(() -> Sessions.run(Sessions.load(language, first), options));
    var thread = new Thread(loop);
    thread.start();
    started.await();
    thread.interrupt();

    assertThat(loop.get()).containsExactly("CANCELLED: the run was cancelled");
  }

  /** The threads give different meanings to the same terms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wl|f[] = 0; f[x_, r___] := x + f[r]; l := {WIDE}; g := {N[Pi, 40] > 3, f @@ l};|If[K > 0, a = K]; Do[g, {20}]; {g, f @@ l - 100 a}|{{True, 100*a}, 0}",
        "edy|m(x) ::= buildq(g = gensym, let(g = x, addn(g, WIDE)))?;|a := K?; [any(lambda(x, x = K), [a]), m(0) - 100 * K]|[TRUE, 0]"
      })
  void eightThreadsShareOneScript(String language, String program, String query, String answer)
      throws Exception {
    Executable script = Sessions.load(language, program.replace("WIDE", "a, ".repeat(99) + "a"));
    var runs = new ArrayList<FutureTask<List<String>>>();
    for (int k = 0; k < 8; k++) {
      Source text = Source.of("query", query.replace("K", "" + k));
      runs.add(
          new FutureTask<>(
              () -> {
                var lines = new ArrayList<String>();
                for (int round = 0; round < 5; round++) {
                  lines.addAll(Sessions.lines(script.start(RunOptions.defaults()).queriesIn(text)));
                }
                return lines;
              }));
    }
    runs.forEach(run -> new Thread(run).start());

    for (int k = 0; k < 8; k++) {
      assertThat(runs.get(k).get())
          .hasSize(5)
          .containsOnly(k == 0 ? answer : answer.replace("100*a", "" + 100 * k));
    }
  }
}
