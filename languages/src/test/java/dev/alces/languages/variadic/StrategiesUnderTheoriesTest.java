package dev.alces.languages.variadic;

import static dev.alces.howl.Attribute.FLAT;
import static dev.alces.howl.Attribute.ONE_IDENTITY;
import static dev.alces.howl.Attribute.ORDERLESS;
import static dev.alces.strategies.Strategies.dk;
import static dev.alces.strategies.Strategies.first;
import static dev.alces.strategies.Strategies.label;
import static dev.alces.strategies.Strategies.seq;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.VariadicMatcher;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Labelled rules and strategies under Flat and Orderless heads, from Java alone. */
class StrategiesUnderTheoriesTest {
  private static final Symbol BAG = Symbol.of("bag");
  private static final Symbol WORD = Symbol.of("word");
  private static final Symbol PAIR = Symbol.of("pair");
  private static final Symbol A = Symbol.of("a");
  private static final Symbol B = Symbol.of("b");
  private static final Symbol C = Symbol.of("c");
  private static final Variable X = Variable.of("x");
  private static final Variable REST = Variable.sequence("rest");
  private static final VariadicMatcher MATCHER =
      VariadicMatcher.builder()
          .head(BAG, FLAT, ORDERLESS, ONE_IDENTITY)
          .head(WORD, FLAT, ONE_IDENTITY)
          .head(PAIR, ORDERLESS)
          .build();
  private static final Program PROGRAM =
      Program.builder()
          .matcher(MATCHER)
          .rules(MATCHER.extend(Rule.of(BAG.apply(X, X), X).labelled("merge")))
          .rules(MATCHER.extend(Rule.of(BAG.apply(A, B), C).labelled("react")))
          .rules(MATCHER.extend(Rule.of(WORD.apply(B, A), WORD.apply(A, B)).labelled("swap")))
          .rule(Rule.of(PAIR.apply(X, REST), X).labelled("pick"))
          .build()
          .get();

  private static List<String> results(Strategy strategy, Term subject) {
    return PROGRAM.run().apply(strategy.term(), subject).all().get().map(Term::toString).asJava();
  }

  @Test
  void dkGivesEveryMatchOfEveryRule() {
    assertThat(results(dk(label("merge"), label("react")), BAG.apply(B, BAG.apply(A, C), A)))
        .containsExactly("bag(a, b, c)", "bag(a, c, c)");
    assertThat(results(dk(label("swap")), WORD.apply(B, WORD.apply(A, B), A)))
        .containsExactly("word(a, b, b, a)", "word(b, a, a, b)");
  }

  @Test
  void firstGivesEveryMatchOfTheFirstRuleThatHasOne() {
    Strategy choice = first(label("merge"), label("react"));
    assertThat(results(choice, BAG.apply(A, B, A, B)))
        .containsExactly("bag(a, b)", "bag(a, b, b)", "bag(a, a, b)");
    assertThat(results(choice, BAG.apply(C, B, A))).containsExactly("bag(c, c)");
  }

  @Test
  void aLaterFailureBacktracksIntoTheMatch() {
    assertThat(
            results(
                seq(label("pick"), label("merge")),
                PAIR.apply(BAG.apply(C, C), A, BAG.apply(A, B))))
        .containsExactly("c");
  }
}
