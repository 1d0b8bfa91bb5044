package dev.alces.strategies;

import static dev.alces.kernel.Fixtures.rules;
import static dev.alces.kernel.Fixtures.term;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.lazy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Program;
import org.junit.jupiter.api.Test;

class ProofTest {
  private static final Program PROGRAM =
      rules(
              """
              plus(z, Y) -> Y
              plus(s(X), Y) -> s(plus(X, Y))
              id(X) -> X
              spin(X) -> spin(s(X))
              or(true, X) -> true
              or(X, true) -> true
              zero -> z
              pick(X, Y) -> first | id(X) = s(z)
              pick(z, Y) -> Y
              same(X, X) -> true
              """)
          .unordered()
          .buildOrThrow();

  private static String prove(Program program, Strategy strategy, String subject) {
    Proof proof = Proof.of(Proof.recording(strategy).results(program, term(subject)).head());
    assertThat(proof.result()).isEqualTo(strategy.results(program, term(subject)).head());
    assertThat(proof.strategy().results(program, term(subject))).contains(proof.result());
    return proof.strategy().toString();
  }

  @Test
  void lazyEvaluationIsSpeltWithTheNamesOfTheEquations() {
    Program stepwise = PROGRAM.stepwise().buildOrThrow();
    assertThat(prove(stepwise, lazy(), "plus(s(z), z)")).isEqualTo("plus_2 ; s(plus_1)");
    assertThat(prove(stepwise, lazy(), "pair(zero, add(1, add(1, 1)))"))
        .isEqualTo("pair(zero_1, add(id, addint) ; addint)");
    assertThat(prove(stepwise, lazy(), "pick(zero, a)")).isEqualTo("pick(zero_1, id) ; pick_2");
    assertThat(prove(stepwise, lazy(), "same(id(z), zero)"))
        .isEqualTo("same(id_1, zero_1) ; same_1");
    assertThat(prove(stepwise, lazy(), "or(spin(z), id(true))")).endsWith("id_1) ; or_2");
    assertThat(prove(stepwise, Traversals.innermost(Strategies.rules()), "id(zero)"))
        .isEqualTo("id(zero_1) ; id_1");
  }

  @Test
  void definedStrategiesAndTraversalsLeaveOnlyTheirPrimalSteps() {
    Program program = rules("[ab] a -> b\n [bc] b -> c\n g(b, a) -> early").buildOrThrow();
    assertThat(prove(program, Traversals.bottomup(Strategies.attempt(label("ab"))), "g(a, h(a))"))
        .isEqualTo("g(ab, h(ab))");
    assertThat(prove(program, Traversals.outermost(label("ab")), "g(a, a)")).isEqualTo("g(ab, id)");
    assertThat(
            prove(
                program,
                Strategies.reachable(Strategies.dk(label("ab"), label("bc")))
                    .then(Strategies.equalTo(term("c"))),
                "a"))
        .isEqualTo("ab ; bc");
  }
}
