package dev.alces.kernel.internal.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Fixtures;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.automaton.Label;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.Lowering;
import dev.alces.kernel.internal.restrictions.FailureEdges.Conflict;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Hoffmann and O'Donnell's Figure 4.1: the automaton for f(f(a, x), g(a, y)) and g(x, b), whose
 * preorder strings are ffaga and gb. A move counts children from 0, where the paper counts from 1.
 */
class Figure41Test {
  private final List<Rule> rules =
      List.of(Fixtures.rule("f(f(a, X), g(a, Y)) -> 1"), Fixtures.rule("g(X, b) -> 2"));
  private final Lexicon lexicon =
      Lowering.lower(
          new Equations(
              Signature.open(), Matcher.syntactic(), rules, List.of(), List.of(), List.of(), false),
          false);
  private final FailureEdges failure = new FailureEdges(lexicon);

  @Test
  void eachStateHasItsTreeMove() {
    assertThat(Move.of(after("f"))).isEqualTo(new Move(0, 0));
    assertThat(Move.of(after("ff"))).isEqualTo(new Move(0, 0));
    assertThat(Move.of(after("ffa"))).isEqualTo(new Move(2, 1));
    assertThat(Move.of(after("ffag"))).isEqualTo(new Move(0, 0));
    assertThat(Move.of(after("g"))).isEqualTo(new Move(0, 1));
  }

  @Test
  void eachStringEndsInAMatchOfItsPattern() {
    assertThat(Move.of(after("ffaga"))).isEqualTo(Move.MATCH);
    assertThat(after("ffaga").rule).isSameAs(rules.get(0));
    assertThat(Move.of(after("gb"))).isEqualTo(Move.MATCH);
    assertThat(after("gb").rule).isSameAs(rules.get(1));
  }

  @Test
  void allButTwoFailureEdgesLeadToTheStart() {
    assertThat(failure.from(after("ff"))).containsExactly(after("f"));
    assertThat(failure.from(after("ffag"))).containsExactly(after("g"));
    for (String string : List.of("f", "ffa", "ffaga", "g", "gb")) {
      assertThat(failure.from(after(string))).as(string).isEmpty();
    }
  }

  @Test
  void theOnlyConflictIsAcrossTheFailureEdgeFromFfag() {
    assertThat(failure.conflicts())
        .containsExactly(new Conflict(List.of(after("ffag"), after("g")), true));
  }

  /** The state that a string of one-letter symbols leads to. */
  private State after(String string) {
    State state =
        lexicon.find(Symbol.of(string.substring(0, 1)), 2).definition().automaton().start();
    for (int i = 1; i < string.length(); i++) {
      Symbol letter = Symbol.of(string.substring(i, i + 1));
      List<Label> labels = state.edges().labels();
      assertThat(labels).map(label -> label.functor().head()).containsExactly(letter);
      state = state.children().get(0);
    }
    return state;
  }
}
