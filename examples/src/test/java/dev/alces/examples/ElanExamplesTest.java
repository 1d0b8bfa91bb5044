package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Results;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The example programs in ELAN, against answers known from the textbooks or worked out by hand. */
class ElanExamplesTest {
  private static Script load(String file) {
    Script script = Scripts.load(Path.of("examples", "elan", file)).get();
    assertThat(script.warnings()).isEmpty();
    return script;
  }

  private static Results results(Script script, String query) {
    RunOptions limit = RunOptions.defaults().withMaxSteps(1_000_000);
    return script.program().run(limit).results(script.parse(query).get());
  }

  private static List<String> answers(Script script, String query) {
    return results(script, query).all().get().map(script::print);
  }

  private static String church(int number) {
    return "\\\\" + "#2 (".repeat(number - 1) + "#2 #1" + ")".repeat(number - 1);
  }

  @Test
  void bothOrdersComputeWithChurchNumerals() {
    Script lambda = load("lambda.eln");
    for (String order : List.of("[normal]", "[applicative]")) {
      assertThat(answers(lambda, order + "(power two three)")).containsExactly(church(8));
      assertThat(answers(lambda, order + "(sum two three)")).containsExactly(church(5));
    }
  }

  @Test
  void aNumeralRepeatsAStrategy() {
    Script higher = load("higher.eln");
    assertThat(answers(higher, "[[next(next(next(none)))](double)](1)")).containsExactly("8");
    assertThat(answers(higher, "[[square(next(next(next(none))))](double)](1)"))
        .containsExactly("512");
  }

  @Test
  void oneTraversalServesEverySort() {
    assertThat(answers(load("dynamic.eln"), "[each(negate)]((shape)both(circle(1), box(2, 3)))"))
        .containsExactly("(shape)both(circle(-1), box(-2, -3))");
  }

  @Test
  void onlyNormalOrderDropsAnArgumentThatLoops() {
    Script lambda = load("lambda.eln");
    assertThat(answers(lambda, "[normal](K I omega)")).containsExactly("\\#1");
    assertThat(results(lambda, "[applicative](K I omega)").all().getLeft().reason())
        .isEqualTo(Stop.Reason.STEPS);
  }

  @Test
  void fourLitresTakeSixMoves() {
    Script jugs = load("jugs.eln");
    assertThat(answers(jugs, "[one(measure(4))](jugs(3, 5))"))
        .containsExactly("<3/3 4/5> after start, fillB, pourBA, emptyA, pourBA, fillB, pourBA");
    assertThat(answers(jugs, "[reachable(move ; forget)](jugs(3, 5))")).hasSize(16);
    assertThat(answers(jugs, "[reachable(move ; forget) ; holds(3)](jugs(2, 4))")).isEmpty();
  }

  @Test
  void eachWayToPayIsFoundOnce() {
    Script change = load("change.eln");
    String purse = "(coin(5) & coin(5) & coin(10) & coin(10) & coin(20))";
    assertThat(answers(change, "[pay(30)]" + purse))
        .containsExactlyInAnyOrder(
            "coin(10) & coin(20)",
            "coin(5) & coin(5) & coin(20)",
            "coin(5) & coin(5) & coin(10) & coin(10)");
    assertThat(answers(change, "[repeat*(one(exchange))]" + purse))
        .containsExactly("coin(10) & coin(40)");
  }

  @Test
  void theGroupAxiomsCompleteToTheTenKnownRules() {
    assertThat(answers(load("completion.eln"), "[complete ; each](axioms)"))
        .map(rule -> rule.replace("x(1)", "x").replace("x(2)", "y").replace("x(3)", "z"))
        .containsExactlyInAnyOrder(
            "e * x -> x",
            "x * e -> x",
            "i(x) * x -> e",
            "x * i(x) -> e",
            "i(e) -> e",
            "i(i(x)) -> x",
            "i(x) * (x * y) -> y",
            "x * (i(x) * y) -> y",
            "(x * y) * z -> x * (y * z)",
            "i(x * y) -> i(y) * i(x)");
  }
}
