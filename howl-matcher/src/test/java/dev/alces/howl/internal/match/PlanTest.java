package dev.alces.howl.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.FixedTheory;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compiled patterns against the general search. */
class PlanTest {
  private static final int AC = Attributes.EQUATIONAL | Attributes.ONE_IDENTITY;
  private static final Theory THEORY =
      new FixedTheory(Map.of("sum", AC, "bag", AC, "c", Attributes.ORDERLESS), Map.of(), false);
  private static final List<String> HEADS = List.of("sum", "bag", "sum", "c", "f", "g");
  private static final List<Variable> VARIABLES = List.of("w", "x", "y", "z").map(Variable::of);

  @Property(seed = "1", tries = 30)
  void aPlanFindsTheMatchesOfTheSearchInTheirOrder(@ForAll long seed) {
    var random = new Random(seed);
    int ambiguous = 0;
    for (int i = 0; i < 300; i++) {
      Term subject = THEORY.canonical(term(random, 3));
      Term pattern = pattern(random.nextInt(8) == 0 ? term(random, 3) : subject, random);
      var planned = new Matching(pattern, THEORY, test -> true, true);
      var expected = matches(new Matching(pattern, THEORY, test -> true, false), subject);
      assertThat(matches(planned, subject)).as("%s on %s", pattern, subject).isEqualTo(expected);
      assertThat(
              Iterator.ofAll(planned.projection(VARIABLES).matches(subject, () -> {}))
                  .take(40)
                  .map(values -> List.of(values))
                  .toList())
          .isEqualTo(expected.map(match -> VARIABLES.map(match::apply)));
      ambiguous +=
          expected.size() > 1 && Planner.plan(Prepared.of(pattern, THEORY)) != null ? 1 : 0;
    }
    assertThat(ambiguous).isGreaterThan(10);
  }

  @Property(seed = "2", tries = 100)
  void aJoinFindsThePairsThatShareAName(@ForAll long seed) {
    var random = new Random(seed);
    Symbol bag = Symbol.of("bag");
    var heads = List.of("f", "g").map(Symbol::of);
    Term subject =
        THEORY.canonical(
            bag.apply(
                List.fill(
                    30,
                    () ->
                        heads
                            .get(random.nextInt(2))
                            .apply(
                                Numeral.of(random.nextInt(2)), Numeral.of(random.nextInt(40))))));
    Term pattern =
        bag.apply(
            heads.get(0).apply(VARIABLES.get(0), VARIABLES.get(1)),
            heads.get(random.nextInt(2)).apply(VARIABLES.get(2), VARIABLES.get(1)),
            VARIABLES.get(3));
    assertThat(matches(new Matching(pattern, THEORY, test -> true, true), subject))
        .isEqualTo(matches(new Matching(pattern, THEORY, test -> true, false), subject));
  }

  @Property(seed = "3", tries = 300)
  void anItemThatIsRepeatedFindsWhatTheSearchFinds(@ForAll long seed) {
    var random = new Random(seed);
    Symbol bag = Symbol.of("bag");
    Term model = THEORY.canonical(term(random, 2));
    Term subject =
        THEORY.canonical(
            bag.apply(List.fill(40, () -> term(random, 2)).append(model).append(model)));
    Term item = pattern(model, random);
    Term pattern = bag.apply(item, item, Variable.of("rest"));
    assertThat(matches(new Matching(pattern, THEORY, test -> true, true), subject))
        .isEqualTo(matches(new Matching(pattern, THEORY, test -> true, false), subject));
  }

  @Example
  void anItemThatIsRepeatedTriesOnlyRepeatedArguments() {
    Symbol f = Symbol.of("f");
    Symbol bag = Symbol.of("bag");
    Term subject =
        THEORY.canonical(
            bag.apply(List.range(0, 1000).append(900).map(n -> f.apply(Numeral.of(n)))));
    Term item = f.apply(VARIABLES.get(0));
    var matching =
        new Matching(bag.apply(item, item, VARIABLES.get(1)), THEORY, test -> true, true);
    int[] pulses = {0};
    var found =
        Iterator.ofAll(matching.substitutions(subject, Substitution.empty(), () -> pulses[0]++));
    assertThat(found.map(match -> match.apply(item)).toList())
        .containsExactly(f.apply(Numeral.of(900)));
    assertThat(pulses[0]).isLessThan(10);
  }

  @Example
  void aJoinWithoutPartnersTakesLinearWork() {
    Symbol bag = Symbol.of("bag");
    Symbol f = Symbol.of("f");
    Term subject =
        THEORY.canonical(
            bag.apply(List.range(0, 1000).map(n -> f.apply(Numeral.of(1), Numeral.of(n)))));
    Term pattern =
        bag.apply(
            f.apply(VARIABLES.get(0), VARIABLES.get(1)),
            f.apply(VARIABLES.get(2), VARIABLES.get(1)),
            VARIABLES.get(3));
    int[] pulses = {0};
    var matching = new Matching(pattern, THEORY, test -> true, true);
    assertThat(matching.substitutions(subject, Substitution.empty(), () -> pulses[0]++).hasNext())
        .isFalse();
    assertThat(pulses[0]).isLessThan(10_000);
  }

  @Example
  void anItemThatFitsNowhereIsNoticedBeforeOthersArePlaced() {
    Symbol bag = Symbol.of("bag");
    Symbol f = Symbol.of("f");
    Symbol g = Symbol.of("g");
    var numbers = List.range(0, 200).map(Numeral::of);
    Term subject =
        THEORY.canonical(bag.apply(numbers.flatMap(n -> List.of(f.apply(n), g.apply(n)))));
    Term pattern =
        bag.apply(f.apply(VARIABLES.get(0)), g.apply(f.apply(VARIABLES.get(1))), VARIABLES.get(2));
    int[] pulses = {0};
    var matching = new Matching(pattern, THEORY, test -> true, true);
    assertThat(matching.substitutions(subject, Substitution.empty(), () -> pulses[0]++).hasNext())
        .isFalse();
    assertThat(pulses[0]).isLessThanOrEqualTo(400);
  }

  private static List<Substitution> matches(Matching matching, Term subject) {
    return Iterator.ofAll(matching.substitutions(subject, Substitution.empty(), () -> {}))
        .take(40)
        .toList();
  }

  private static Term term(Random random, int depth) {
    if (depth == 0 || (depth < 3 && random.nextInt(5) < 2)) {
      return Numeral.of(random.nextInt(2));
    }
    String head = HEADS.get(random.nextInt(HEADS.size()));
    var arguments = new ArrayList<Term>();
    for (int i = 1 + random.nextInt(head.length() == 3 ? 1 + depth : 2); i > 0; i--) {
      Term argument = term(random, depth - 1);
      arguments.addAll(Collections.nCopies(random.nextInt(5) == 0 ? 2 : 1, argument));
    }
    return Symbol.of(head).apply(arguments);
  }

  /** A pattern that resembles the subject, so that many have matches. */
  private static Term pattern(Term subject, Random random) {
    if (!(subject instanceof Application call)) {
      return subject;
    }
    boolean flat = (THEORY.attributes(call.head()) & Attributes.FLAT) != 0;
    var items = new ArrayList<Term>();
    for (Term argument : call.arguments().take(4)) {
      int kind = random.nextInt(flat ? 5 : 4);
      if (kind < 4) {
        items.add(kind < 2 ? VARIABLES.get(random.nextInt(4)) : pattern(argument, random));
      }
    }
    if (flat) {
      Collections.shuffle(items, random);
    }
    return call.head().apply(items);
  }
}
